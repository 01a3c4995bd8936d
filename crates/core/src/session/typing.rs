//! Text that goes into a session as keys.

use super::{Session, Typing};
use crate::{KeyError, KeyOptions, KeyString, KeyWarning};

impl Session {
    /// Queues keys typed as on the command line; [`tick`](Self::tick) presses them.
    ///
    /// # Errors
    /// If a word is unknown or unclear. Nothing is pressed then.
    pub fn type_line(&mut self, text: &str) -> Result<(), KeyError> {
        self.queue(text, KeyString::parse(self.calculator().model(), text)?);
        Ok(())
    }

    /// Queues pasted keys, or a pasted number such as `1 250.50`.
    ///
    /// # Errors
    /// As for [`type_line`](Self::type_line).
    pub fn paste(&mut self, text: &str) -> Result<(), KeyError> {
        self.queue(text, KeyString::pasted(self.calculator().model(), text)?);
        Ok(())
    }

    /// What is probably not meant in the keys that have just been queued.
    pub fn warnings(&self) -> Vec<KeyWarning> {
        self.typing.as_ref().map_or_default(|it| it.keys.warnings(self.calculator()))
    }

    /// Says how to take the keys that are typed or pasted from now on.
    pub fn set_key_options(&mut self, options: KeyOptions) {
        self.key_options = options;
    }

    fn queue(&mut self, text: &str, keys: KeyString) {
        self.suspend();
        self.let_go();
        let keys = keys.with_options(self.key_options);
        self.typing = Some(Typing { text: text.into(), keys, continues_action: false });
    }
}
