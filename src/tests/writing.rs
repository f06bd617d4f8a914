//! An author's texts in format 2: quotes, expressions, conditions, mathematics and Markdown.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::select;

use super::{config, project_file};
use crate::draw::Look;
use crate::exercise::{Diagnostic, Exercise, TextFile, Worked, function_names};
use crate::lang::{Lang, command_names};
use crate::problem::{Files, Request, toml_string};
use crate::{Format, export};

const PROBLEM: &str = "codec = 'huffman'\nsource = { A = 0.5, B = 0.25, C = 0.25 }\nencode = 'ABAC'\nblock = 1\n";

fn file(text: &str) -> String {
    format!("version = 2\nstatement = {}\nlet.twice = '2 * entropy'\nlet.own = 'own + 1'\n{PROBLEM}", toml_string(text))
}

fn worked(file: &str) -> Result<Worked, Diagnostic> {
    Worked::new(Arc::new(Exercise::load(&TextFile::new("test", file), Files::Nowhere)?), &Request::default())
}

fn in_language(text: &str, lang: Lang) -> String {
    let worked = worked(&file(text)).unwrap_or_else(|fault| panic!("{text}: {}", fault.brief().to_string(Lang::En)));
    worked.fill(0, &worked.exercise.statement).to_string(lang)
}

fn assert_reads(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(in_language(text, Lang::En), *expected, "{text}");
    }
}

fn rendered(text: &str, format: Format) -> String {
    crate::Exercise::from_toml(&file(text)).unwrap().render(format, Lang::En).unwrap()
}

/// The message, and what the diagnostic points at.
fn refusal(file: &str) -> (String, String) {
    let Err(diagnostic) = worked(file) else { panic!("{file} was accepted") };
    (diagnostic.fault.message.to_string(Lang::En), file[diagnostic.fault.span.unwrap()].to_owned())
}

#[test]
fn keys_are_quoted_as_results_are() {
    assert_reads(&[
        ("{{source.B}} {{encode}} {{1:encode|length}} {{radix}} {{twice}}", "0.25 ABAC 4 2 3"),
        (
            "{{source|list}}; {{source|terms}}; {{= lengths(code) | factors}}",
            "0.5, 0.25 and 0.25; 0.5 + 0.25 + 0.25; 1 × 2 × 2",
        ),
        ("{{= 2/3 | 2}} {{= 0.997696 | 9}}", "≈0.67 0.997696"),
    ]);
    assert_eq!(in_language("{{source|list}}, $0.5 + {{source.A}}$", Lang::Fr), "0,5 ; 0,25 et 0,25, 0,5 + 0,5");
}

#[test]
fn a_result_wins_over_a_key_of_its_name() {
    let file = "version = 2\nstatement = '{{code}}'\ncodec = 'classify'\nsource = { A = 1, B = 1 }\ncode = ['0', '1']";
    let worked = worked(file).unwrap();
    assert_eq!(worked.fill(0, &worked.exercise.statement).to_string(Lang::En), "A=0 B=1");
}

#[test]
fn values_are_exact_where_they_can_be() {
    assert_reads(&[
        ("{{= 0.1 + 0.2}}, {{= 1/3 + 1/6}}, {{= 2^-3 * 8}}, {{= -2^2}}, {{= -7 mod 3}}", "0.3, 1/2 = 0.5, 1, −4, 2"),
        ("{{= log2(1/8) | fraction}} {{= log(81, 3) | fraction}} {{= sqrt(4/9) | fraction}}", "−3 4 2/3"),
        ("x = {{= log2(3)}}, {{= ceil(log2(5))}}, {{= floor(-0.5)}}, {{= ceil(entropy * 2)}}", "x ≈ 1.5850, 3, −1, 3"),
        ("{{= sum(source * lengths(code))}} {{= sum(lengths(code)[encode])}} {{= binary(5, 4)}}", "1.5 6 0101"),
        (
            "{{= names(select(source, source < 0.5))}}; {{= slice(encode, 2, 9)}}; {{= last(names(sort(source)))}}",
            "B C; BAC; A",
        ),
        (
            "{{= count(encode, 'A')}} {{= position(encode, 'C')}} {{= count(binary(4), 0)}} {{= max(1, 5, 2)}}",
            "2 4 2 5",
        ),
        ("{{= probabilities(4 * source, prefixes(['AB', 'ACA', 'B']))}}", "ε=1 A=0.5 AC=0.125"),
    ]);
}

#[test]
fn conditions_choose_the_words() {
    let holds =
        |condition: &str| in_language(&format!("{{{{if {condition}}}}}y{{{{else}}}}n{{{{end}}}}"), Lang::En) == "y";
    for condition in [
        "source = [0.5, 0.25, 1/4]",
        "encode = 'ABAC'",
        "names(source) = 'ABC'",
        "entropy = 1.5 or source.Z > 0",
        "all(source <= 0.5)",
    ] {
        assert!(holds(condition), "{condition}");
    }
    for condition in
        ["source = [0.5, 0.5]", "not block < 2", "any(source > 0.5) and source.Z > 0", "encode = ['A', 'B']"]
    {
        assert!(!holds(condition), "{condition}");
    }
}

#[test]
fn a_false_sentence_leaves_no_hole_and_its_author_is_told_where() {
    assert_reads(&[("One. {{if block = 2}}Two.{{end}} Three.\n{{if false}}Four.{{end}}\nFive.", "One. Three. Five.")]);
    let file = format!(
        "version = 2\nnote.if = 'block > 1'\nnote.en = 'x'\nstatement = '''\nA.\n{{{{if block = 2}}}}B.{{{{end}}}}'''\n{PROBLEM}"
    );
    let mut lines: Vec<_> = worked(&file).unwrap().dropped().iter().map(Diagnostic::line).collect();
    lines.sort_unstable();
    assert_eq!(lines, [Some(2), Some(6)]);
    let titled = format!("version = 2\ntitle = 'A{{{{if block = 2}}}} pair{{{{end}}}}'\n{PROBLEM}");
    assert_eq!(worked(&titled).unwrap().dropped()[0].line(), Some(2));
}

#[test]
fn a_formula_reads_rightly_on_one_line() {
    assert_reads(&[
        (r"$\frac{H_D(X)}{\log_D(M p_{\min})}$", "H_D(X) / log_D(M p_min)"),
        (r"$-\sum_{i=1}^n p_i\log_2 p_i$", "−Σ_(i=1)^n p_i log₂ p_i"),
        (
            r"$\frac{1}{2m}$, $\frac12 x$, $\log \frac{a}{b}$, $\frac{a \pm b}{c}$",
            "1 / (2m), (1/2) x, log (a / b), (a ± b) / c",
        ),
        (r"$H(X\mid Y)\le\lvert F \rvert-1$", "H(X | Y) ≤ |F| − 1"),
        (r"$H(X^{{block}})={{= log2(3)}}$, ${{= 1/3}}^2$, $2^{{= 10 + 2}}$", "H(X¹) ≈ 1.5850, (1/3)², 2¹²"),
    ]);
}

#[test]
fn each_format_writes_a_formula_anew() {
    let text = r"$$\frac{{{source.A}}}{\bar x_i'} \le \text{a_b} \sum_{i}^{n}$$";
    assert!(
        rendered(text, Format::Latex)
            .contains(r"\displayed{\frac{0.5}{\bar{x}_{i}^{\prime}} \le \text{a\_b} \sum _{i}^{n}}")
    );
    let html = rendered(text, Format::Html);
    assert!(html.contains("<mfrac><mrow><mn>0.5</mn></mrow>") && html.contains("<munderover><mo>∑</mo>"));
    assert!(rendered(r"$\frac1n \le 2^k$", Format::Markdown).contains(r"$\frac{1}{n} \le 2^{k}$"));
}

#[test]
fn emphasis_code_and_lists_are_markdown_and_nothing_else_is() {
    let text = "*No* **way**\n`a*b`:\n\n2. one\n3. two\n   - deep\n\n<b>[x](y) &amp; \\$5 a_b_c\n# no";
    assert_reads(&[(text, "No way a*b:\n  2. one\n  3. two\n    • deep\n<b>[x](y) &amp; $5 a_b_c # no")]);
    assert!(rendered(text, Format::Latex).contains("{\\em No} {\\bfseries way} \\texttt{a{*}b}"));
    let html = rendered(text, Format::Html);
    assert!(html.contains("<em>No</em> <strong>way</strong> <code>a*b</code>:<ol><li value=\"2\">one</li>"));
    assert!(html.contains("</ol>&lt;b&gt;[x](y) &amp;amp; $5"));
    assert!(rendered(text, Format::Markdown).contains("*No* **way** `a*b`:\n\n2. one"));
    assert_reads(&[("    Indented\n    as a whole.\n\n    - Item", "Indented as a whole.\n  • Item")]);
}

#[test]
fn emphasis_survives_wrapping_on_a_terminal() {
    let worked = worked(&file("One *two three* four")).unwrap();
    let lines = Look::default().stressed_lines(&worked.fill(0, &worked.exercise.statement), 10);
    let stressed = |line: &Vec<(String, bool)>| {
        line.iter().filter(|(_, stress)| *stress).map(|(words, _)| words.trim().to_owned()).collect()
    };
    assert_eq!(lines.iter().map(stressed).collect::<Vec<String>>(), ["two", "three"]);
}

#[test]
fn format_1_has_no_markup() {
    let worked = worked(&format!("statement = \"$x$ *a*\\n{{{{= 1}}}} {{{{entropy}}}}\"\n{PROBLEM}")).unwrap();
    assert_eq!(worked.fill(0, &worked.exercise.statement).to_string(Lang::En), "$x$ *a*\n{{= 1}} 1.5");
    assert!(refusal(&format!("statement = '{{{{block}}}}'\n{PROBLEM}")).0.contains("no result"));
}

#[test]
fn a_fault_is_named_at_its_place() {
    let deep = format!("${}x{}$", "\\sqrt{".repeat(14), "}".repeat(14));
    let cases = [
        (r"$\log x$ then $\input{a}$", r"\input cannot be used", r"\input"),
        (r"$\frca12$", r"“\frac”", r"\frca"),
        (r"$\frac{1}$", "lacks an argument", "$"),
        (r"$\left(x$", "nothing to match", "$"),
        ("It costs $5.", "does not close", "$"),
        (&deep, "levels of nesting", "$"),
        ("{{entropy}} {{entrpy}}", "“entropy”", "{{entrpy}}"),
        ("{{block + 1}}", "open no quote", "{{"),
        ("{{= 1 +}}", "ends too soon", "{{= 1 +}}"),
        ("{{= 1/0}}", "no value", "{{= 1/0}}"),
        ("{{= 9^9^9}}", "digits", "{{= 9^9^9}}"),
        ("{{own}}", "defined by itself", "{{own}}"),
        ("{{if block}}a{{end}}", "true or false", "{{if block}}"),
        ("{{if true}}a", "has no {{end}}", "{{if true}}"),
        (r"{{if true}}a{{else}}$\bad${{end}}", "cannot be used", r"\bad"),
    ];
    for (text, cause, place) in cases {
        let (message, pointed_at) = refusal(&file(text));
        assert!(message.contains(cause), "{text}: {message}");
        assert_eq!(pointed_at, place);
    }
    let (message, pointed_at) = refusal(&format!("version = 2\nstatement = \"$a \\ne b$\"\n{PROBLEM}"));
    assert!(message.contains("escape") && pointed_at == r"\ne", "{message}");
}

#[test]
fn work_that_would_never_end_is_cut_short() {
    let names: String = (0..28).map(|level| format!("let.n{} = 'n{level} + n{level}'\n", level + 1)).collect();
    let (message, _) = refusal(&format!("version = 2\nstatement = '{{{{n28}}}}'\nlet.n0 = '1'\n{names}{PROBLEM}"));
    assert!(message.contains("too many items"), "{message}");
    let long = format!(
        "version = 2\nstatement = '{{{{= count(values(encode), encode)}}}}'\ncodec = 'mtf'\nencode = '{}'",
        "ab".repeat(20_000)
    );
    assert!(refusal(&long).0.contains("too many items"));
}

#[test]
fn every_command_and_function_is_in_the_docs_and_prints() {
    let page = project_file(&std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/writing.md"));
    for name in command_names() {
        assert!(page.contains(&format!("`\\{name}`")), "{name}");
        let used = if name == "left" || name == "right" {
            r"$\left(X\right)$".to_owned()
        } else {
            format!("$\\{name}{{X}}{{Y}}$")
        };
        assert!(!rendered(&used, Format::Latex).contains("U+"), "{name}");
    }
    for name in function_names() {
        assert!(page.contains(&format!("`{name}(")), "{name}");
    }
}

/// Text made of what the readers look for, so that it gets past their first check.
fn markup(pieces: &'static str, most: usize) -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = pieces.split(' ').chain([" ", "\n", "\n\n", "    "]).collect();
    prop::collection::vec(select(pieces), 0..most).prop_map(|pieces| pieces.concat())
}

fn any_text() -> impl Strategy<Value = String> {
    let formula = r"x 1 0.5 {,} ^ _ ' { } {x} {{source.A}} {{=-1/3}} {{encode}} \frac \sqrt \text{a%} \text{\$} \texttt{`} \left( \right] \bar \mathbb \sum \log \, \bmod < > & # % ~ | ( ] ² ₁ é 漢 \input \\";
    let expression = "1 0 0.5 - + * / ^ mod ( ) [ ] , = < and not source encode code bits 'A' 1: . sum( slice( log2( sort( prefixes( binary( select( |2 |list";
    let prose = "a $ $$ ` ``` * ** _ - 1. \\ {{ }} {{if true}} {{if false}} {{else}} {{end}} {{encode}} <script> & # > --- \u{fffc} \u{1b} \t $x$ $$y$$";
    prop_oneof![
        markup(formula, 10).prop_map(|source| format!("${}$", source.trim())),
        markup(expression, 8).prop_map(|source| format!("{{{{= {source}}}}}")),
        markup(prose, 14),
        ".{0,16}",
    ]
}

fn is_balanced(latex: &str) -> bool {
    let (_, body) = latex.split_once("\\begin{document}").unwrap();
    let bare = body.replace("\\\\", "").replace("\\{", "").replace("\\}", "").replace("\\$", "");
    bare.matches('{').count() == bare.matches('}').count() && bare.matches('$').count().is_multiple_of(2)
}

proptest! {
    #![proptest_config(config(2500))]

    #[test]
    fn any_text_is_refused_or_stays_text(text in any_text()) {
        let file = format!("title = {}\n{}", toml_string(&text), file(&text));
        let worked = match worked(&file) {
            Ok(worked) => worked,
            Err(diagnostic) => {
                prop_assert!(diagnostic.line().is_some() && !diagnostic.fault.message.is_empty());
                return Ok(());
            }
        };
        for format in Format::ALL {
            let mut bytes = Vec::new();
            let style = export::Style { detail: export::Detail::Questions, ..export::Style::of_file(format, Default::default()) };
            export::solution(&mut bytes, &worked, style).unwrap();
            let document = String::from_utf8(bytes).unwrap();
            prop_assert!(!document.contains(|c: char| c.is_control() && c != '\n'));
            match format {
                Format::Latex => prop_assert!(is_balanced(&document) && !document.contains("\\input"), "{document}"),
                Format::Html | Format::Markdown => prop_assert!(!document.contains("<script") || text.contains('`'), "{document}"),
                _ => {}
            }
        }
    }
}
