//! Editing the HP-15C's matrices as grids.

use lastx_core::{Calculator, Edit, Model, Session};

fn session(keys: &str) -> Session {
    let mut calculator = Calculator::new(Model::named("15c").unwrap());
    calculator.keys(keys).unwrap();
    Session::new(calculator)
}

fn whole(text: &str) -> Edit {
    Edit::Matrix("A".into(), text.into())
}

fn at(row: usize, column: usize, text: &str) -> Edit {
    Edit::Elements("A".into(), row, column, text.into())
}

/// Matrix A after some edits, or why one was refused.
fn edited(keys: &str, edits: &[Edit]) -> String {
    let mut session = session(keys);
    for edit in edits {
        let before = session.calculator().clone();
        if let Err(error) = session.edit(edit) {
            assert_eq!(*session.calculator(), before);
            return error.to_string();
        }
    }
    let matrices = session.calculator().inspect().matrices;
    matrices.into_iter().find(|it| it.name == "A").map_or("[]".into(), |it| it.value)
}

#[test]
fn a_grid_is_read_as_other_programs_write_it() {
    for text in [
        "[1.5 -2; 3 4]",
        "1.5 -2; 3 4",
        "[1.5,-2;3,4]",
        "A = [1.5, -2;\n     3, 4];",
        "A (LU) = [1.5000 -2.0000; 3.0000 4.0000]",
        "[[1.5,-2],[3,4]]",
        "array([[ 1.5, -2. ],\n       [ 3. ,  4. ]])",
        "[[ 1.5e+00\n  -2.0e+00]\n [ 3.0e+00\n   4.0e+00]]",
        "[1.5 -2]\n[3 4]",
        "{{1.5, −2}, {3, 4}}",
        "1.5\t-2\r\n3\t4\r\n",
        "1,5\t(2)\n3\t4",
        "1,5;-2\n3;4\n",
        "1.5,-2\n3,4",
        "\"1,5\",\"-2\"\n\"3\",\"4\"",
        "\n   1,5   -2\n\n   3   4\n",
        "1.5 -2;\n3 4;",
    ] {
        assert_eq!(edited("", &[whole(text)]), "[1.5 -2; 3 4]", "{text}");
    }
    assert_eq!(edited("", &[whole("1\u{a0}250,5 0,123456789012")]), "[1250.5 0.123456789]");
}

#[test]
fn commas_alone_go_by_the_decimal_mark_or_are_refused() {
    assert_eq!(edited("", &[whole("1,5\n2,5")]), "[1 5; 2 5]");
    assert_eq!(edited("ON/.", &[whole("1,5\n2,125")]), "[1.5; 2.125]");
    assert_eq!(edited("ON/.", &[whole("[1,125 2; 3 4,5]")]), "[1.125 2; 3 4.5]");
    assert_eq!(edited("ON/.", &[whole("[[1,5],[2,5]]")]), "[1 5; 2 5]");
    assert_eq!(edited("", &[whole("[100,200]")]), "[100 200]");
    assert_eq!(edited("", &[at(0, 0, "6,5")]), "[6.5]");
    for text in ["100,200\n300,400", "1, 2,5"] {
        assert!(edited("", &[whole(text)]).contains("may be one number or several"), "{text}");
    }
}

#[test]
fn a_refusal_names_its_cause_and_place() {
    let vast = usize::MAX;
    for (keys, edit, reason) in [
        ("", whole("1 2\n3"), "row 2 has 1 element, and row 1 has 2"),
        ("", whole("1 2\n3 x"), "row 2, column 2: `x` is not a number"),
        ("", whole("1\t\t3"), "row 1, column 2: it is empty"),
        ("", whole("[1 2"), "row 1, column 1: `[1` is not a number"),
        ("", whole("1 1e100"), "`1e100` is outside"),
        ("", whole("[]"), "there is no number"),
        ("", at(0, 0, "3oo"), "`3oo` is not a number"),
        ("", at(vast, vast, "1"), "holds 64 at most"),
        ("", Edit::Resize("A".into(), 8, 8), "room for 46; `1 DIM (i)`"),
        ("5 5 DIM B", Edit::Resize("A".into(), 8, 8), "room for 21; erase another"),
        ("", Edit::Resize("F".into(), 1, 1), "the matrices are A, B"),
        ("P/R", whole("1 2"), "in program mode"),
    ] {
        let said = edited(keys, &[edit]);
        assert!(said.contains(reason), "{said}");
    }
    let other = Calculator::new(Model::named("11c").unwrap());
    assert_eq!(other.grids(), [] as [lastx_core::Grid; 0]);
    assert!(other.keys_for_edit(&whole("1")).unwrap_err().to_string().contains("no matrices"));
}

#[test]
fn elements_keep_their_places() {
    let after = |edit| edited("", &[whole("1 2; 3 4"), edit]);
    assert_eq!(after(Edit::Resize("A".into(), 2, 3)), "[1 2 0; 3 4 0]");
    assert_eq!(after(Edit::Resize("a".into(), 3, 1)), "[1; 3; 0]");
    assert_eq!(after(Edit::Resize("A".into(), 0, 2)), "[]");
    assert_eq!(after(at(1, 0, "-9")), "[1 2; -9 4]");
    assert_eq!(after(at(1, 1, "7\t8\n9\t10")), "[1 2 0; 3 7 8; 0 9 10]");
    assert_eq!(after(whole("5")), "[5]");
    assert_eq!(edited("1 DIM (i)", &[Edit::Resize("A".into(), 8, 8)]).matches('0').count(), 64);
}

#[test]
fn an_edit_disturbs_nothing_else_and_is_one_action() {
    for keys in [
        "",
        "1 2 3 4",
        "1 2 3 + 7.125 STO 0 -1e-42 STO 1 ENTER",
        "1 2 3 CLx",
        "ON/. 1.125 STO 0 1e99 sqrt pi",
        "USER 1 2 I 3 4 I * 5 6 I LSTx",
        "1 2 I 3 4 I CLx",
        "1 2 I ENTER",
        "2 2 DIM B RCL MATRIX B STO 0 ENTER 5 RCL MATRIX C",
        "1 2 SF 9",
    ] {
        for edit in [whole("1 2.125; -3e-20 4"), at(0, 0, "5"), Edit::Resize("A".into(), 1, 2)] {
            let mut session = session(keys);
            let mut before = session.calculator().clone();
            session.edit(&edit).unwrap();
            let mut after = session.calculator().clone();
            assert_eq!(session.tape(9).len(), 1);
            assert!(session.undo() && *session.calculator() == before);
            // Stack lift shows in what the next number does.
            for next in ["", "pi"] {
                let [before, after] = [&mut before, &mut after].map(|calculator| {
                    calculator.keys(next).unwrap();
                    let mut inside = calculator.inspect();
                    inside.matrices.retain(|it| it.name != "A");
                    inside
                });
                assert_eq!(after, before, "{keys}, {edit:?}");
            }
        }
    }
}

#[test]
fn an_edit_makes_an_lu_form_an_ordinary_matrix() {
    let mut session = session("");
    session.edit(&whole("1 2; 4 4")).unwrap();
    session.change("", |it| it.keys("RCL MATRIX A MATRIX 9")).unwrap();
    assert!(session.calculator().grids()[0].is_lu_form);
    session.edit(&at(1, 0, "3")).unwrap();
    // The decomposition was [4 4; 0.25 1].
    assert_eq!(session.calculator().clone().keys("RCL MATRIX A MATRIX 9").unwrap(), "-8.0000");
}
