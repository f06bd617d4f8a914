//! One figure alone.

use crate::Desk;
use crate::handouts::compile;

const HUFFMAN: &str = "huffman --source 'A=0.5 B=0.3 C=0.2' --encode ABC";

#[test]
fn the_main_figure_is_the_default_and_others_can_be_named() {
    let desk = Desk::new();
    let tree = desk.run(&format!("run {HUFFMAN} --figure"));
    tree.exits(0).says("Tree").says("B 0.3");
    assert!(!tree.out.contains("R1") && tree.out.lines().count() < 9);
    desk.run(&format!("run {HUFFMAN} --pane message")).exits(0).says("in ");
    desk.run("figure entropy-coding/exercise-2 --part 2 --pane arbre --set 'source=A=0.1 B=0.9'")
        .exits(0)
        .says("BB 0.81");
    assert!(!desk.run(&format!("run {HUFFMAN} --step 1 --pane tree")).exits(0).out.contains('╭'));
    desk.run(&format!("run {HUFFMAN} --pane pie")).exits(2).says("“Tree”");
    desk.run(&format!("run {HUFFMAN} --step 999")).exits(2).says("no step 999");
    desk.run("figure entropy-coding/exercise-4 --part 3").exits(2).says("no figure");
    desk.run("figure entropy-coding/exercise-4 --part 4").exits(2).says("no part 4");
    desk.run("figure entropy-coding/exercise-4 --format html").exits(2).says("svg, tikz or text");
    desk.run("solve entropy-coding/exercise-4 --format svg").exits(2).says("bitslate figure");
}

#[test]
fn an_svg_is_a_whole_file_even_for_a_table() {
    let desk = Desk::new();
    for pane in ["tree", "merges", "message"] {
        let svg = desk.run(&format!("run huffman --encode '<&a' --format svg --pane {pane}")).out;
        assert!(
            svg.starts_with("<?xml") && svg.contains("xmlns=") && svg.contains("<style>") && svg.ends_with("</svg>\n")
        );
        assert!(svg.contains(">&lt;") && svg.contains(">&amp;"), "{svg}");
    }
    desk.run("run huffman --source '0.8 0.2' --sweep block --format svg").exits(0).says("<path");
}

#[test]
#[ignore = "needs pdflatex"]
fn a_figure_compiles_alone_in_an_article_and_in_beamer() {
    let desk = Desk::new();
    let mut commands = vec![
        r#"run ppm --order 1 --encode '%_\<&| é#$^~{}"«△' --pane tree"#.to_owned(),
        "run huffman --source '0.8 0.2' --sweep block".to_owned(),
        "figure entropy-coding/exercise-8 --step 9".to_owned(),
        "figure prediction/aaabbc --pane graph".to_owned(),
    ];
    let listed = desk.run("list --format json").json();
    let with_problems =
        listed["exercises"].as_array().unwrap().iter().filter(|exercise| exercise["codecs"][0].is_string());
    commands.extend(with_problems.map(|exercise| format!("figure {}", exercise["id"])));
    let figures: Vec<String> = commands
        .iter()
        .map(|command| desk.run(&format!("{command} --format tikz --lang fr")).exits(0).out.clone())
        .collect();
    for (class, around) in [("article", "center"), ("beamer", "frame")] {
        let body: String =
            figures.iter().map(|figure| format!("\\begin{{{around}}}\n{figure}\\end{{{around}}}\n")).collect();
        let name = format!("{class}-figures.tex");
        desk.write(
            &name,
            format!("\\documentclass{{{class}}}\n\\usepackage{{tikz}}\n\\begin{{document}}\n{body}\\end{{document}}\n"),
        );
        compile(&desk, &desk.path(&name));
    }
}
