//! Wide tables: their spellings, and the clutter around them.

use super::{all_read_as, check, guessed, read, with};
use crate::import::{Role, read_cell, split_block};
use crate::table::Cell;

const PLAIN: &str = "wet,cold / r1=10 r2=01 r3=11";

#[test]
fn a_clean_file_needs_no_question_and_no_note() {
    let reading = read("id,wet,cold\nr1,1,0\nr2,0,?\n", &[]);
    assert_eq!((reading.questions, reading.notes), (vec![], vec![]));
    let roles: Vec<Role> = reading.columns.iter().map(|column| column.role).collect();
    assert_eq!(roles, [Role::Label, Role::Code, Role::Code]);
}

#[test]
fn every_spelling_of_yes_and_no_reads_alike() {
    let pairs = "1/0 1.0/0.0 1,0/0,0 1e0/0e0 １/０ YES/no y/N True/FALSE x/ X/- ✓/ ✔️/ +/- Checked/Unchecked ja/Nein Oui/non \
        Sí/No sim/NÃO tak/nie Да/нет kyllä/ei WAHR/FALSCH t/f";
    for (yes, no) in pairs.split(' ').filter_map(|pair| pair.split_once('/')) {
        let file = format!("case;wet;cold\nr1; {yes} ;{no}\nr2;{no};{yes}\u{a0}\nr3;{yes};{yes}\n");
        assert_eq!(guessed(&file), PLAIN, "{file}");
    }
    for unknown in ["?", "NA", "n/a", "-99", "NaN", "#N/A", "", ".", "-"] {
        assert_eq!(guessed(format!("a,b\n1,0\n0,{unknown}\n0,1\n")), "a,b / 1=10 2=0? 3=01", "{unknown}");
    }
    assert_eq!(["Ja", "2", ""].map(read_cell), [Some(Cell::Yes), None, None]);
}

#[test]
fn a_blank_is_no_beside_ticks_and_unknown_beside_a_written_no() {
    let file = "id,a,b\nr1,x,1\nr2,,0\nr3,x,\n";
    assert_eq!(guessed(file), "a,b / r1=11 r2=00 r3=1?");
    assert_eq!(with(file, &[("blank", "no")]), "a,b / r1=11 r2=00 r3=10");
    assert_eq!(with(file, &[("blank", "unknown")]), "a,b / r1=11 r2=?0 r3=1?");
    check(&[
        ("a,b,c\n1,1,0\n,0,1\n", "a,b,c / 1=110 2=001 ?blank"),
        ("id,a,never,notes\nr1,x,,\nr2,,,\n", "a,never / r1=10 r2=00"),
        ("id,a,never\nr1,1,\nr2,0,\n", "a / r1=1 r2=0"),
        ("a,b\nx,\n,\n,x\n", "a,b / 1=10 2=01 ?empty-rows"),
    ]);
    assert_eq!(with("a,b\nx,\n,\n,x\n", &[("empty-rows", "yes")]), "a,b / 1=10 2=00 3=01");
}

#[test]
fn ones_and_twos_are_never_guessed_silently() {
    let file = "a,b\n1,2\n2,2\n1,1\n";
    assert_eq!(guessed(file), "a,b / 1=10 2=00 3=11 ?one-two");
    assert_eq!(with(file, &[("one-two", "no-yes")]), "a,b / 1=01 2=11 3=00");
    assert_eq!(with(file, &[("counts", "yes"), ("threshold", "2")]), "a,b / 1=01 2=11 3=00");
    assert_eq!(guessed("a,b,tick\n1,2,1\n2,1,\n"), "a,b,tick / 1=101 2=010 ?one-two ?blank");
    let reading = read("sex,a,b\n1,0,1\n2,1,0\n2,1,1\n1,0,0\n", &[]);
    assert_eq!(reading.columns[0].role, Role::Context);
    assert!(reading.notes[0].contains("“sex”") && reading.notes[0].contains("1 and 2"));
}

#[test]
fn a_slip_is_asked_about_with_its_row_and_can_be_given_a_meaning() {
    let file = "a,b\n1,0\n\n0,yse\n1,1\n0,0\n";
    assert_eq!(guessed(file), "a,b / 1=10 2=0? 3=11 4=00 ?column:2:b");
    assert!(read(file, &[]).questions[0].text.contains("“yse” (first in row 4"));
    assert_eq!(with(file, &[("yes", "YSE | aye")]), "a,b / 1=10 2=01 3=11 4=00");
    assert_eq!(with(file, &[("column:2:b", "code")]), "a,b / 1=10 2=0? 3=11 4=00");
    check(&[
        ("a,b\n1,11\n0,0\n1,1\n0,1\n", "a,b / 1=1? 2=00 3=11 4=01 ?column:2:b"),
        ("a,b\n1,99\n99,1\n99,0\n", "a,b / 1=1? 2=?1 3=?0 ?column:1:a ?column:2:b"),
        ("a\nmaybe\n0\n1\n1\n", "a / 1=? 2=0 3=1 4=1 ?column:1:a"),
    ]);
}

#[test]
fn clutter_changes_nothing() {
    all_read_as(
        PLAIN,
        &[
            "Soil study\n\nid,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1",
            "Soil study,,\nid,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1",
            "Soil study, second wave\nExported:,2020-01-01\nRows,3\n\nid,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1",
            "# made by a script\nid,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1",
            ",,,,\n,id,wet,,cold,\n,r1,1,,0,\n,,,,\n   \n,r2,0,,1,\n,r3,1,,1,\n,,,,\n\n",
            "id,wet,cold,Total\nr1,1,0,1\nr2,0,1,1\nr3,1,1,2\nTotal,2,2,4\n%,67%,67%,",
            "id,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1\n,2,2",
            "id,wet,cold\nSum,2,2\nr1,1,0\nr2,0,1\nr3,1,1",
            "id,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1\n\nSource: our survey",
            "id,wet,cold\nr1,1,0\nid,wet,cold\nr2,0,1\nr3,1,1",
            "id,wet,cold\n,-,-\nr1,1,0\nr2,0,1\nr3,1,1",
            "id,wet,cold,Remarks\nr1,1,0,checked\nr2,0,1,checked\nr3,1,1,",
            ",Weather,\nid,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1",
            "id,wet,cold\n,0/1,0/1\nr1,1,0\nr2,0,1\nr3,1,1",
            "cold2,id,wet,cold,notes\nsome text,r1,1,0,\nmore,r2,0,1,see above\nmore,r3,1,1,",
            "```csv\nid,wet,cold\nr1,1,0\nr2,0,1\nr3,1,1\n```\n",
        ],
    );
}

#[test]
fn a_header_and_labels_may_each_be_missing() {
    check(&[
        ("1,0\n0,1\n", "column 1,column 2 / 1=10 2=01"),
        ("# Made: today\n# By: hand\n1,0\n0,1\n", "column 1,column 2 / 1=10 2=01"),
        ("ant,1,0\nbee,0,1\n", "column 2,column 3 / ant=10 bee=01"),
        ("r1,,\nr2,x,\nr3,x,x\n", "column 2,column 3 / r1=00 r2=10 r3=11"),
        ("y,n\nn,?\ny,y\n", "column 1,column 2 / 1=10 2=0? 3=11"),
        ("x,y\n1,0\n0,1\n", "x,y / 1=10 2=01"),
        ("x,n,a\n1,0,1\n", "x,n,a / 1=101"),
        ("B\n1\n0\n1\n1\n", "B / 1=1 2=0 3=1 4=1"),
        ("0,1,2\n1,0,0\n0,1,1\n", "0,1,2 / 1=100 2=011"),
        ("site,1990,2000\nA,1,0\nB,0,1\n", "1990,2000 / A=10 B=01"),
        (",a,b\n0,1,0\n1,0,1\n2,1,1\n", "a,b / 0=10 1=01 2=11"),
        (",a,b\n0,1,0\n1,0,1\n", "a,b / 0=10 1=01"),
        ("id,a,b,Total\nr1,1,0,1\nr2,0,1,1\nr3,0,0,0\n", "a,b / r1=10 r2=01 r3=00"),
        (
            "id,a,b\nr1,x,\nthe last and longest one,,\nr,,x\nanother long last one,,\n",
            "a,b / r1=10 the last and longest one=00 r=01 another long last one=00",
        ),
        ("id,a\n1,1\n0,0\n", "a / 1=1 0=0"),
        ("name,case,total\n1,0,1\n0,1,1\n1,1,0\n", "name,case,total / 1=101 2=011 3=110"),
        ("id,a,b\nTotal recall,1,0\nSum,0,0\nTotal,0,1\n", "a,b / Total recall=10 Sum=00 Total=01"),
        ("id,a,b\n", "a,b /  ?header-rows"),
    ]);
    assert_eq!(with("1,0\n0,1\n1,1\n", &[("skip", "1"), ("header-rows", "1")]), "0,1 / 1=11");
}

#[test]
fn brackets_give_symbols_only_where_they_are_meant_to() {
    let symbols = |header: &str| {
        let table = read(format!("{header}\n1,0,1\n"), &[]).table.unwrap();
        table.codes.iter().map(|code| format!("{}={}", code.name, code.symbol)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(symbols("head (h),no head (H),Cold (c )"), "head=h no head=H Cold=c");
    assert_eq!(symbols("wet（x）,Pets (cats),dry"), "wet=x Pets (cats)=p dry=d");
    assert_eq!(symbols("wet (rain),Pets (cats) (p),dry (sun)"), "wet=rain Pets (cats)=p dry=sun");
    assert_eq!(symbols("Trust (low),Trust (high),Age (old)"), "Trust (low)=t Trust (high)=T Age (old)=a");
    assert_eq!(symbols("child(s),=SUM(A1),wet (w)"), "child(s)=c =SUM(A1)=s wet=w");
    assert_eq!(with("a (x)\n1\n", &[("symbols", "no")]), "a (x) / 1=1");
}

#[test]
fn of_two_header_rows_the_short_names_win_and_the_rest_describes() {
    let table = read("Did it rain?,Was it cold?\nwet (w),cold (c)\n1,0\n", &[]).table.unwrap();
    assert_eq!((table.codes[0].name.as_str(), table.codes[0].description.as_str()), ("wet", "Did it rain?"));
    check(&[
        (
            "id,Before,,After,\n,wet,cold,wet,cold\nr1,1,0,0,1\n",
            "wet – Before,cold – Before,wet – After,cold – After / r1=1001",
        ),
        ("a,b,a,a 2\n1,0,0,1\n", "a,b,a 3,a 2 / 1=1001"),
    ]);
}

#[test]
fn what_a_survey_tool_records_is_no_code() {
    check(&[
        (
            "Finished,Status,ResponseId,Q1_1,Q1_2\nFinished,Type,Response ID,Pets - cat,Pets - dog\n\
             \"{\"\"ImportId\"\":\"\"finished\"\"}\",x,x,x,x\n1,0,R_a,1,\n0,0,R_b,,1\n",
            "Q1_1,Q1_2 / R_a=10 R_b=01",
        ),
        ("record_id,pet___1,pet___2,form_complete\n7,1,0,0\n9,0,1,1\n", "pet___1,pet___2 / 7=10 9=01"),
        (
            "id,submitdate,lastpage,seed,Q[a],Q[b]\n4,2020-01-01,1,77,Y,\n6,,1,78,,Y\n",
            "Q[a],Q[b] / 4=10 6=01",
        ),
        ("id,Finished,task_complete\nr1,1,0\nr2,0,1\n", "Finished,task_complete / r1=10 r2=01"),
    ]);
}

#[test]
fn names_with_spaces_quotes_line_breaks_and_other_scripts_survive() {
    let file = "id,two  words,\"say \"\"no\"\"\",\"up\r\ndown\",信頼,ثقة,'=SUM(1),5\" nail\n\"'-r, 1\",1,0,1,0,1,0,1\n";
    assert_eq!(guessed(file), "two  words,say \"no\",up\ndown,信頼,ثقة,=SUM(1),5\" nail / -r, 1=1010101");
}

#[test]
fn a_quoted_comma_or_a_short_row_shifts_no_column() {
    let file = "id,note,a,b\nr1,\"one, two\",1,0\nr2, \"three, four\" ,0,1\nr3,short,1\n";
    assert_eq!(guessed(file), "a,b / r1=10 r2=01 r3=1?");
    assert_eq!(read(file, &[]).table.unwrap().rows[1].context, ["three, four"]);
    assert!(guessed("id,note,a,b\nr1,one,1,0\nr2,one, two,0,1\nr3,three,1,1\n").contains("?separator"));
}

#[test]
fn a_pasted_block_keeps_its_blanks_and_quoted_breaks() {
    assert_eq!(split_block("a\t\"b\nc\"\r\n\r\n\t'=1\r\n"), [vec!["a", "b\nc"], vec![""], vec!["", "=1"]]);
}

#[test]
fn a_remark_that_reads_like_a_tick_is_no_code_under_two_header_rows() {
    let file = "id,Pets,,Remarks\n,cat,dog,checked\nr1,cat,,checked\nr2,,dog,checked\nr3,cat,dog,checked\n";
    assert_eq!(guessed(file), "cat,dog / r1=10 r2=01 r3=11");
    let file = "id,Pets,,Car,Remarks\n,cat,dog,Response,checked\nr1,cat,,Yes,checked\nr2,,dog,No,checked\n";
    assert_eq!(guessed(file), "cat – Pets,dog – Pets,Car / r1=101 r2=010");
}
