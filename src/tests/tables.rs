//! Sources, tables, codes and answers, in every layout that people paste or type.

use super::fairness::judge_line;
use super::{problem, real, solve};
use crate::Verdict;
use crate::export::json;
use crate::lang::Lang;
use crate::problem::Request;
use crate::trace::Solution;

/// The same cells between tabs, semicolons, commas, bars and spaces, bare and quoted, with and without a title.
fn layouts(rows: &[Vec<&str>]) -> Vec<String> {
    let join = |separator: &str, cell: &dyn Fn(&str) -> String| {
        let line = |row: &Vec<&str>| row.iter().map(|text| cell(text)).collect::<Vec<_>>().join(separator) + "\n";
        rows.iter().map(line).collect::<String>()
    };
    let french = |text: &str| text.replace('.', ",");
    let tables = [
        join("\t", &str::to_owned),
        join("\t", &french).replace('\n', "\r\n"),
        join(";", &french),
        join(" ; ", &french),
        join(",", &str::to_owned),
        join(", ", &str::to_owned),
        join(",", &|text| format!("\"{}\"", french(text))),
        join(" | ", &str::to_owned),
        join("  ", &french),
    ];
    tables.into_iter().flat_map(|table| [format!("Exercise 3, the data\n\n{table}"), table]).collect()
}

fn cells(table: &str) -> Vec<Vec<&str>> {
    table.split(" / ").map(|row| row.split(' ').collect()).collect()
}

/// The table in every layout, by rows and by columns.
fn both_ways(table: &str) -> Vec<String> {
    let rows = cells(table);
    let columns: Vec<Vec<&str>> = (0..rows[0].len()).map(|at| rows.iter().map(|row| row[at]).collect()).collect();
    [layouts(&rows), layouts(&columns)].concat()
}

fn warnings(solution: &Solution) -> String {
    solution.warnings.iter().map(|warning| warning.message.to_string(Lang::En)).collect()
}

#[test]
fn a_source_is_read_in_every_layout() {
    let tables = [
        "A 0.5 / B 0.25 / C 0.25",
        "symbol p / A 50% / B 25% / C 25%",
        "Lettre Effectif / A 2 / B 1 / C 1 / Total 4",
        "A 0.5 / B 0.25 / C 0.25 / Somme 1",
    ];
    for source in tables.into_iter().flat_map(both_ways) {
        let solution = solve("shannon", &[("source", &source)]);
        assert_eq!(json::value(solution.value("code").unwrap()), r#"{"A":"0","B":"10","C":"11"}"#, "{source}");
        assert_eq!(warnings(&solution), "", "{source}");
    }
}

#[test]
fn a_code_is_read_in_every_layout() {
    for code in ["A 0 / B 10 / C 11", "symbol word / A 0 / B 10 / C 11"].into_iter().flat_map(both_ways) {
        let solution = solve("classify", &[("code", &*code), ("encode", "CAB")]);
        assert_eq!(json::value(solution.value("bits").unwrap()), r#""11010""#, "{code}");
    }
}

#[test]
fn a_joint_table_is_read_in_every_layout() {
    let tables = [
        ("0.5 0.1 / 0.1 0.3", r#"{"1":"3/5","2":"2/5"}"#),
        ("X/Y u v / a 0.5 0.1 / b 0.1 0.3", r#"{"a":"3/5","b":"2/5"}"#),
        ("X/Y u v Total / a 5 1 6 / b 1 3 4 / Total 6 4 10", r#"{"a":"3/5","b":"2/5"}"#),
    ];
    for (table, px) in tables {
        for table in layouts(&cells(table)) {
            assert_eq!(json::value(solve("joint", &[("table", &table)]).value("px").unwrap()), px, "{table}");
        }
    }
    for table in ["\tu\tv\na\t1\t0\nb\t1\t2", "u\tv\na\t1\t0\nb\t1\t2", ";u;v\na;1;0\nb;1;2"] {
        let solution = solve("joint", &[("table", table)]);
        assert_eq!(json::value(solution.value("px").unwrap()), r#"{"a":"1/4","b":"3/4"}"#, "{table}");
    }
}

#[test]
fn an_answer_is_read_in_every_layout() {
    let judge = |problem: &str, result: &str, typed: &str| {
        // `judge_line` cuts at spaced bars.
        judge_line(problem, &format!("{result}={}", typed.replace(" | ", "|")))[0].verdict
    };
    let huffman = "huffman | source=A=2 B=1 C=1";
    let joint = "joint | table=3 1; 2 2 | x=a b | y=u v";
    for code in both_ways("symbol word / A 0 / B 11 / C 10") {
        assert_eq!(judge(huffman, "code", &code), Verdict::Right, "{code}");
        assert_eq!(judge(huffman, "code", &code.replace("10", "101")), Verdict::Wrong, "{code}");
    }
    for table in ["X/Y u v / a 0.75 0.25 / b 0.5 0.5", "0.75 0.25 / 0.5 0.5"] {
        for table in layouts(&cells(table)) {
            assert_eq!(judge(joint, "y_given_x", &table), Verdict::Right, "{table}");
            assert_eq!(judge(joint, "y_given_x", &table.replace("75", "65")), Verdict::Wrong, "{table}");
        }
    }
    for words in layouts(&cells("n word / 5 0101 / 12 10100")) {
        assert_eq!(judge("golomb | m=8 | encode=5 12", "words", &words), Verdict::Right, "{words}");
    }
}

#[test]
fn a_doubtful_source_is_read_the_likelier_way_and_says_so() {
    let cases = [
        ("1 000\n500\n500", ""),
        ("A=1 000; B=500; C=500", ""),
        ("A\t1 000\nB\t500\nC\t500", ""),
        ("A\t1,000\nB\t500\nC\t500", "“1,000” is read as the count 1000"),
        ("weight,symbol\n0.5,A\n0.25,B\n0.25,C", ""),
        ("2\tA\n1\tB\n1\tC", ""),
        ("1 10\n2 5\n3 5", "1, 2, 3 are read as the symbols"),
        ("A\t2\t0,5\nB\t1\t0,25\nC\t1\t0,25", "starts with 2 is used"),
        ("A\nB\t2\nC\t1\nD\t1", "“A” has no value beside it"),
        ("A\tx\nB\t2\nC\t1\nD\t1", "“A x” is read as headings"),
        ("A=1 B=1 Total=2", "“Total” is read as a symbol"),
    ];
    for (source, doubt) in cases {
        let solution = solve("entropy", &[("source", source)]);
        assert_eq!(real(&solution, "entropy"), 1.5, "{source}");
        let said = warnings(&solution);
        assert!(said.contains(doubt) && said.is_empty() == doubt.is_empty(), "{source}: {said}");
    }
    let numbered = solve("joint", &[("table", "\t1\t2\n1\t1\t0\n2\t0\t1")]);
    assert_eq!(real(&numbered, "hxy"), 1.0);
    assert!(warnings(&numbered).contains("first cell is blank"));
}

#[test]
fn what_cannot_be_told_is_refused_with_its_cause() {
    let cases = [
        ("entropy", "source", "A\t#DIV/0!\nB\t1\nC\t1", "Row 1 holds “#DIV/0!”"),
        ("entropy", "source", "A\tN/A\nB\t1\nC\t1", "“N/A” is not a number"),
        ("entropy", "source", "symbol,weight\nA,oops\nB,1\nC,1", "“oops” is not a number"),
        ("entropy", "source", "symbol,weight\nA,\nB,1\nC,1", "“A” has no value"),
        ("entropy", "source", "1 000 500 500", "“1 000” could be one number or two"),
        ("entropy", "source", "A\t2\t7\nB\t1\t9\nC\t1\t3", "2 columns or rows could hold the values"),
        ("entropy", "source", "A\t2\nB\t\nC\t1", "“B” has no value"),
        ("entropy", "source", "0\t1\n3\t4", "a row or a column"),
        ("joint", "table", "\t2\n3\t4", "first cell is blank"),
        ("joint", "table", "1;;2\n3;4;5", "row 1, column 2 is blank"),
        ("joint", "table", "#N/A\t1\n2\t3", "“#N/A”"),
    ];
    for (codec, key, text, cause) in cases {
        let fault = problem(codec, &[(key, text)]).solve(&Request::default()).err().unwrap_or_else(|| panic!("{text}"));
        let message = fault.message.to_string(Lang::En);
        assert!(message.contains(cause), "{text}: {message}");
    }
}
