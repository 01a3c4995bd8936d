//! Layouts, names and comments.

use lastx_core::ListingFormat;

use crate::{assert_refused, assert_same, assert_warns, calculator, read};

#[test]
fn the_fields_come_in_any_order() {
    assert_same(
        "12c",
        4,
        &[
            "RCL i\n2\n*\nSTO + 1",
            "01 RCL i\n02▸2\n03 ×\n04* STO+1",
            "1. RCL i\n2. 2\n3. x\n4. STO + 1",
            "01 - RCL i\n02 - 2\n03 - *\n04 - STO+ 1",
            "01  RCL i  45 12\n02  2  02\n03  *  20\n04  STO+1  44 40 01",
            "RCL i  01  45 12\n2  02  2\n*  03  20\nSTO+1  04  44 40 1",
            "RCL i\t45 12\trate\n2\t2\n*\t20\t2 times the rate\nSTO+1\t44,40,1",
            "45 12\n2\n20\n44 40 1",
            "001,  45 12\n002,  2\n003,  20\n004, 44,40, 1",
            "|  01 | RCL i | 45.12 |\n|  02 | 2 | 2 |\n|  03 | `*` | 20 |\n|  04 | STO+1 | 44.40.1 |",
            "Line;Key;Code\n1;RCL i;45 12\n2;2;2\n3;*;20\n4;STO+1;44 40 1",
            "01 RCL i (45 12)\n02 2 (2)\n03 * (20)\n04 STO+1 (44 40 1)",
            "> 01 RCL i\n> 02 2\n> 03 *\n> 04 STO+1",
        ],
    );
}

#[test]
fn steps_may_share_a_line() {
    assert_same(
        "11c",
        7,
        &[
            "2\n5\nENTER\n.\n5\nx<=y\nRTN",
            "25 ENTER .5 x < = y RTN",
            "25, ENTER, .5, f x≤y, g RTN",
            "001 25\n003 ENTER\n004 .5\n006 x<=y\n007 RTN",
            "01 25\n02 ENTER\n03 .5\n04 x<=y\n05 RTN",
            "001 2 002 5 003 ENTER 004 . 005 5 006 x<=y 007 RTN",
            "001 2  ; tens   005 5\n002 5           006 x<=y\n003 ENTER       007 RTN\n004 ,",
            "001 2\n5\nENTER\n.\n005 5\nx<=y\n007 RTN",
        ],
    );
}

#[test]
fn words_that_are_steps_apart_stay_apart() {
    assert_eq!(read("12c", "5 ENTER 12 x 1 / x").0, "5, ENTER, 1, 2, *, 1, /, *");
    assert_eq!(read("12c", "01 12 x\n02 1 / x").0, "12*, 1/x");
    assert_eq!(read("16c", "3 F AND f SL FF").0, "3, F, AND, SL, F, F");
    assert_eq!(read("11c", "01 57.295").0, "5, 7, ., 2, 9, 5");
    assert_eq!(read("11c", "SIN 1 COS 2 TAN 3").0, "SIN, 1, COS, 2, TAN, 3");
    assert_eq!(read("12c", "1 f INT g s - g LN").0, "1, INT, s, -, LN");
    assert_eq!(read("16c", "gsb f wsize\nGSB  A").0, "GSB F, WSIZE, GSB A");
    assert_eq!(read("11c", "001  SIN COS 2 TAN").0, "SIN, COS, 2, TAN");
    assert_eq!(read("11c", "g RAD\nGRAD\ng GRAD").0, "RAD, GRD, GRD");
    assert_eq!(read("11c", "10 +").0, "1, 0, +");
    assert_eq!(read("11c", "-1.5e-3").0, "1, ., 5, CHS, EEX, 3, CHS");
}

#[test]
fn names_may_be_in_words_or_markup() {
    assert_same(
        "11c",
        4,
        &[
            "x!=0\nx<>y\nx^2\ny^x",
            "001 X NE 0?\n002 X exchange Y\n003 x²\n004 _y^x_",
            "$x \\neq 0$\n\\(x \\leftrightarrow y\\)\n$[\\text{g}]$ x^{2}\ny^{x}",
        ],
    );
    assert_warns("11c", "001 SIN\n002 X beats Y\n003 COS", "SIN, *, COS", (2, "comment"));
}

#[test]
fn comments_and_surroundings_are_passed_over() {
    assert_same(
        "16c",
        3,
        &[
            "#B\n/\nx#0",
            "#Bits\n#B # count\n/ / by the size\nx # 0 // done?",
            "\x1b[1;31m#B\x1b[0m\n/\nx#0",
            "#B (1 for each bit)\n/    2 times the sum\nx≠0? ; stop",
            "[code]\nF P/R\nf CLEAR PRGM\n#B\n/\nx!=0\ng P/R\nON\n[/code]",
            "Bits\n\n1. Key in the word\n\nLINE KEYS\n---- ----\n000\n001 #B\nLINE KEYS\n002 /\n003 x#0\n004\n",
            "g P/R  000-\n#B  001- 43 7\n/  002- 10\nx#0  003- 43 48 is it zero?",
        ],
    );
}

#[test]
fn the_hp65s_prefixes_are_steps() {
    assert_same(
        "65",
        10,
        &[
            "LBL\nA\nf-1\n√x\ng\nπ\n×\nSTO 1\ng x<>y\nRTN",
            "LBL A\nx^2\npi\n*\nSTO\n1\ng\nx<>y\nRTN",
            "LBL A f⁻¹ √x g π × STO 1 x≷y RTN",
            "23 11 32 09 35 02\n71\n33 01\n35 07\n24",
            "LBL A  23 11\nf-1  32\n√x  09\ng π  35 02\n×  71\nSTO 1  33 01\ng x<>y  35 07\nRTN  24",
            "01 23\n02 11\n03 32\n04 09\n05 35\n06 02\n07 71\n08 33 01\n09 35 07    x to y\n10 24",
            "00 00 00\n01 23\n02 11\n03 32\n04 09\n05 35\n06 02\n07 71\n08 33 01\n09 35 07\n10 24",
        ],
    );
}

#[test]
fn the_9100s_steps_have_addresses() {
    assert_same(
        "9100b",
        7,
        &[
            "UP\nx->()\na\nGOTO\n0\nd\nEND",
            "ENTER^   keep it\nx→( )\na\nGO TO ( ) ( ) and on\n0\nd\nEnd",
            "↑ x->a GTO 0d END",
            "00 ↑ 27\n01 x→() 23\n02 a 13\n03 GO TO 44\n04 0 00\n05 d 17\n06 END 46",
            "+0.0 27\n+0.1 23\n+0.2 13\n+0.3 44\n+0.4 00\n+0.5 17\n+0.6 46",
            "0 0 UP 27\n0 1 x-> 23\n0 2 a 13\n0 3 GTO 44\n0 4 0 00\n0 5 d 17\n0 6 END 46",
            "001 UP\n002 x->\n003 a\n004 GOTO (0)(d)\n007 END",
        ],
    );
    let mut calculator = calculator("9100b");
    assert_eq!(calculator.load_listing("0d SIN\n10 STOP\n-00 COS\n-01 RETURN"), Ok(Vec::new()));
    let program = calculator.program();
    assert_eq!(calculator.load_listing(&calculator.listing(ListingFormat::Jrpn)), Ok(Vec::new()));
    assert_eq!(calculator.program(), program);
    let listing = calculator.listing(ListingFormat::Lastx);
    assert!(listing.contains("+10  41  STOP") && listing.contains("-00  73  COS"), "{listing}");
}

#[test]
fn codes_win_over_names() {
    assert_warns("11c", "001 42,21,11 LBL A\n002 43 20 g x<0", "LBL A, x>0", (2, "the codes win"));
    assert_warns("11c", "001 SIN  24", "COS", (1, "the codes win"));
}

#[test]
fn what_may_be_a_step_is_not_dropped_in_silence() {
    assert_warns("11c", "001 SIN\n002 COS\nRTN", "SIN, COS", (3, "left out"));
    assert_warns("11c", "001 SIN\n002 COS\nOO3 RTN", "SIN, COS", (3, "left out"));
    assert_warns("11c", "001 SIN    x\n002 COS\n003 1\n004 +", "SIN, COS, 1, +", (1, "comment"));
    assert_warns("11c", "Mean of the inputs\nSIN\nCOS", "SIN, COS", (1, "left out"));
    assert_warns("11c", "FROB it as usual\nSIN", "SIN", (1, "left out"));
    assert_warns("11c", "SIN\nBST\nCOS", "SIN, COS", (2, "left out"));
    assert_eq!(read("65", "01 35 09\n02 34 03    x squared\n03 35 09").0, "RUP, RCL 3, RUP");
    assert_warns("9100a", "00 UP 27\n1 + 33   1 COS 73", "UP, +", (2, "comment"));
    assert_warns("9100a", "00 UP 27 COS INT    the rate", "UP", (1, "comment"));
    assert_warns("65", "LBL  23     1  01\nA  11     RTN  24", "LBL, A, 1, RTN", (1, "downward"));
}

#[test]
fn faults_point_at_their_cause() {
    assert_refused("11c", "SIN\nCOSS\nTAN", "COSS", "`COS`");
    assert_refused("11c", "001 SIN\n002 FROB", "FROB", "no step");
    assert_refused("11c", "2 ENTER 3 SINN +", "SINN +", "`SIN`");
    assert_refused("11c", "SIN\nSTO 77", "STO 77", "goes on with");
    assert_refused("11c", "001 SIN\n002 NPV", "NPV", "HP-12C");
    assert_refused("11c", "001 SIN\n002 COS\n004 TAN", "004", "003 is missing");
    assert_refused("9100a", "00 SIN\n01 COS\n03 TAN", "03", "02 is missing");
    assert_refused("11c", "002 SIN\n003 COS", "002", "001 is missing");
    assert_refused("11c", "001 SIN\n002 COS\n002 TAN", "002", "again");
    assert_refused("11c", "001 SIN\n002 SST", "SST", "cannot be recorded");
    assert_refused("12c", &("1\n".repeat(99) + "CHS"), "CHS", "99 steps");
    assert_refused("11c", "Dear Sir, or Madam:", "", "no steps");
}

#[test]
fn check_finds_what_cannot_work() {
    let findings = |model, text: &str| -> Vec<String> {
        let mut calculator = calculator(model);
        calculator.load_listing(text).unwrap();
        calculator.check().iter().map(|finding| finding.line.number.clone()).collect()
    };
    assert_eq!(findings("11c", "LBL A x=0 RTN 1 + R/S GTO A"), [] as [std::string::String; 0]);
    assert_eq!(findings("11c", "LBL A GSB 7 RTN 1 + LBL B RTN"), ["002", "004"]);
    assert_eq!(findings("12c", "x=0 GTO 40 GTO 01 1/x"), ["02", "04"]);
    assert_eq!(findings("12c", &("STO .9\n".to_owned() + &"1\n".repeat(8))), ["01"]);
}

#[test]
fn semicolons_may_part_steps() {
    assert_same(
        "11c",
        6,
        &[
            "LBL A\nSTO 0 ; x ; 2\nx^2 ; RTN\nRCL 0\n+\nRTN",
            "LBL A; STO 0; x^2; RCL 0; +; RTN",
            "LBL A: STO 0: x^2: RCL 0: +: RTN",
            "LBL A; STO 0\nx^2; RCL 0\n+; RTN",
            "f LBL A ; STO 0 ; g x² ; RCL 0 ; + ; g RTN ; all done",
            "LBL A;STO 0;x^2; // the square\nRCL 0; +\nRTN",
            "001 LBL A; 002 STO 0; 003 x^2; 004 RCL 0; 005 +; 006 RTN",
        ],
    );
    assert_eq!(read("65", "LBL A; 2; *; RTN").0, "LBL, A, 2, *, RTN");
    assert_eq!(read("9100a", "|y|; UP; |y|; END").0, "|y|, UP, |y|, END");
    assert_eq!(read("11c", "2; -; >P; PSE").0, "2, -, ->P, PSE");
    assert_eq!(read("11c", "x^2; RTN").0, "x^2, RTN");
    assert_refused("11c", "LBL A; STO 0; SINN; RTN", "SINN; RTN", "`SIN`");
}

#[test]
fn bullets_are_not_steps() {
    assert_same(
        "11c",
        2,
        &[
            "LBL A\nSTO 1",
            "- LBL A\n- STO 1",
            "Steps:\n\n* LBL A\n* STO 1",
            "Code:\n+\tLBL A\n+\tSTO 1",
        ],
    );
    assert_eq!(read("11c", "g P/R\n- 001 6\n- 002 /\n- 003 RTN\nON").0, "6, /, RTN");
    assert_eq!(read("11c", "- 2\n- -\n- *").0, "2, -, *");
    assert_eq!(read("11c", "* ; twice\n* ; and again").0, "*, *");
    assert_eq!(read("11c", "LBL A 2\n* 3\n* RTN").0, "LBL A, 2, *, 3, *, RTN");
}

#[test]
fn a_9100_sheet_may_give_the_register_only_once() {
    let keys = [("UP", "27"), ("1", "01"), ("2", "02"), ("a", "13")];
    let sheet = |row: fn(&str, &str, &str) -> String| {
        let steps = "00 1 2 3 4 5 6 7 8 9 a b c d 10 1 2".split(' ').zip(keys.iter().cycle());
        steps.map(|(step, (name, code))| row(step, name, code)).collect::<Vec<_>>().join("\n")
    };
    assert_same(
        "9100a",
        17,
        &[
            &sheet(|_, name, _| name.into()),
            &sheet(|step, name, _| format!("{step} {name}")),
            &sheet(|step, name, code| format!("{step:>2}  {name}  {code}")),
            &sheet(|step, name, code| format!("{} {code} {name}", step.replace("00", "0 0"))),
        ],
    );
    assert_refused("9100a", "00 SIN\n1 COS\n2 TAN\n4 UP\n5 END", "4", "03 is missing");
}

#[test]
fn a_program_is_found_in_an_article() {
    let prose = "Key in 2 times the rate and x is then the sum\n".repeat(300);
    let steps: Vec<_> = (1..=12).map(|line| format!("{line:03}  43 11  x^2\n")).collect();
    let article = format!("{prose}\n{}\n{prose}", steps.concat());
    assert_eq!(read("11c", &article).0, ["x^2"; 12].join(", "));
}

#[test]
fn tangled_text_is_refused_rather_than_searched_for_ever() {
    let mut calculator = calculator("11c");
    let fault = calculator.load_listing(&"11 ".repeat(11_000)).unwrap_err();
    assert!(fault.message.contains("too long"), "{fault}");
    for text in ["\x1b[".repeat(100_000), "(1 ( ".repeat(50_000) + &") ".repeat(100_000)] {
        assert!(calculator.load_listing(&text).unwrap_err().message.contains("no steps"));
    }
}
