//! A teacher's work: `copy`, `--set`, variants, brief solutions, booklets, and the folder that holds them.

use crate::Desk;

const EXERCISE: &str = "sheet = 'mine'\ncodec = 'huffman'\nsource = { A = 0.5, B = 0.3, C = 0.2 }\n";

#[test]
fn a_copy_follows_its_changed_number_and_is_never_overwritten() {
    let desk = Desk::new();
    desk.run("copy entropy-coding/exercise-4 tunstall --out mine").exits(0);
    assert_eq!(desk.files("mine").len(), 10);
    let name = "mine/entropy-coding/exercise-4.toml";
    let changed = desk.read(name).replacen("m = 8", "m = 5", 1);
    let line = 1 + changed.lines().position(|line| line.contains("{{if m = 2^width")).unwrap();
    let solved = desk.write(name, &changed).run(&format!("solve {name} --steps brief"));
    solved
        .exits(0)
        .says("Division by 5 gives the quotients 1, 1, 3, 4")
        .says(&format!("exercise-4.toml:{line}: What follows"));
    assert!(!solved.out.contains("order 8") && !solved.out.contains("2³"));
    desk.run("copy further entropy-coding --out mine").exits(2).says("exercise-4.toml");
    assert_eq!((desk.read(name), desk.files("mine").len()), (changed, 10));
    desk.run("copy tunstal --out mine").exits(2).says("Did you mean");
}

#[test]
fn set_changes_a_key_wherever_it_is_set_or_in_one_part() {
    let desk = Desk::new();
    let solve = |flags: &str| desk.run(&format!("solve entropy-coding/exercise-4 --result quotients {flags}"));
    solve("--set 1:m=4 --set 1:encode=9").exits(0).says("2");
    desk.run("check entropy-coding/exercise-4 --set 1:m=4 --set encode=9 --answer 1=11001").exits(0);
    // The bits of part 2 are no code of order 1024.
    solve("--set m=1024").exits(2).says("exercise-4.toml");
    solve("--set m=0").exits(2).says("--set m=0");
    solve("--set mm=3").exits(2).says("Did you mean “m”");
    solve("--set 7:m=3").exits(2).says("no part 7");
    solve("--set m").exits(2).says("KEY=VALUE");
    // A key that quotes another part follows it.
    desk.run("solve entropy-coding/exercise-8 --set encode=CCAB --result decoded").exits(0).says("CCAB");
    desk.run("export tunstall --out out --set 'source=a=0.5 b=0.4 c=0.1' --set window=3").exits(2).says("window");
    desk.run("export tunstall/question-4 --out out --set 'source=a=0.5 b=0.4 c=0.1'").exits(0);
    let handout = desk.read("out/tunstall/question-4.md");
    assert!(handout.contains("1.75") && !handout.contains("1.96") && !handout.contains("0.216"));
}

#[test]
fn a_class_gets_variants_of_an_exercise() {
    let desk = Desk::new();
    let one = desk.run("drill entropy-coding/exercise-4 --seed 3");
    desk.pipe(&one.exits(0).out, "solve -").exits(0);
    desk.run("drill entropy-coding/exercise-4 --seed 3 --copies 12 --out class").exits(0);
    assert_eq!((desk.read("class/exercise-4-01.toml"), desk.files("class").len()), (one.out, 12));
    desk.write("plain.toml", EXERCISE).run("drill plain.toml").exits(2).says("no variants");
    desk.run("drill hufman").exits(2).says("huffman");
}

#[test]
fn a_question_sheet_has_no_gaps_and_prints_no_answer() {
    let desk = Desk::new();
    let sheet = desk.run("solve prediction/assanissimassa --questions").out;
    let parts: Vec<&str> = sheet.lines().filter_map(|line| line.strip_prefix("Part ")?.get(..1)).collect();
    assert_eq!(parts, ["1", "2", "3"]);
    desk.run("solve prediction/assanissimassa --steps brief").says("Part 2: If m comes next");
    let sheet = desk.run("solve entropy-coding/exercise-8 --questions");
    assert!(!sheet.says("question 3").out.contains("1100010010000000"));
    assert!(!desk.run("solve entropy-coding/nebsteabllib --questions").out.contains("0001"));
    assert!(!desk.run("solve tunstall/question-5 --questions").out.contains("L / E["));
}

#[test]
fn a_hidden_table_is_printed_once_the_statement_no_longer_describes_it() {
    let desk = Desk::new();
    assert!(!desk.run("solve prediction/cards --questions").exits(0).out.contains("77"));
    assert!(!desk.run("solve prediction/cards --questions --format json").out.contains("\"table\""));
    desk.run("solve prediction/cards --questions --set 'table=77 6 1; 6 2 0; 1 0 0'").exits(0).says("77");
}

#[test]
fn points_are_on_every_question_or_on_none() {
    let desk = Desk::new();
    let file = format!("version = 2\n{EXERCISE}[[question]]\nask = 'code'\npoints = 2.5\n[[question]]\nask = 'rate'");
    desk.write("marked.toml", &file).run("solve marked.toml --questions").says("(2.5 points)").says("(1 point)");
    assert_eq!(desk.run("solve marked.toml --questions --format json").json()["parts"][0]["questions"][1]["points"], 1);
    assert!(!desk.pipe(&file.replace("points = 2.5", ""), "solve - --questions").out.contains("point"));
}

#[test]
fn a_brief_solution_answers_under_each_question_and_is_short() {
    let desk = Desk::new();
    desk.run("export entropy-coding/exercise-8 prediction/assanissimassa --format text --out out").exits(0);
    assert!(desk.read("out/prediction/assanissimassa.txt").lines().count() <= 200);
    let solution = desk.read("out/entropy-coding/exercise-8.txt");
    let in_order = [
        "2. How many bits",
        "Bits in a register: 8",
        "4 × 50 / 1",
        "3. Encode",
        "1100010010000000",
        "Registers of 8 bits",
        "4. Decode",
    ];
    let places = in_order.map(|words| solution.find(words).unwrap_or_else(|| panic!("{words}")));
    assert!(places.is_sorted() && !solution.contains("R1"), "{solution}");
    // Three of its questions lead to the table of the code.
    let repeated = desk.write(
        "one.toml",
        format!("{EXERCISE}question = [{{ask = 'mean_length'}}, {{ask = 'rate'}}, {{ask = 'variance'}}]"),
    );
    assert_eq!(repeated.run("solve one.toml --steps brief").out.matches("p × ℓ").count(), 1);
}

#[test]
fn a_booklet_has_contents_in_the_order_of_the_numbers() {
    let desk = Desk::new();
    for (name, number) in [("a", "10"), ("b", "2"), ("c", "2.10"), ("d", "2.9")] {
        desk.write(&format!("sheet/{name}.toml"), format!("title = 'On {name}'\nnumber = '{number}'\n{EXERCISE}"));
    }
    desk.run("export sheet --out out --format html --course 'Codes <2>' --date '3 May' --header 'No notes'").exits(0);
    let booklet = desk.read("out/mine-booklet.html");
    let listed: Vec<&str> =
        booklet.lines().filter_map(|line| line.split_once("<li><a href=\"#")?.1.split('<').next()).collect();
    let expected = [
        "exercise-1\">Exercise 2: On b",
        "exercise-2\">Exercise 2.9: On d",
        "exercise-3\">Exercise 2.10: On c",
        "exercise-4\">Exercise 10: On a",
    ];
    assert_eq!(listed, expected);
    assert!(
        ["Codes &lt;2&gt;", "3 May", "No notes", "<h2 id=\"exercise-4\">"].iter().all(|words| booklet.contains(words))
    );
}

#[test]
fn chosen_exercises_are_joined_in_the_order_given() {
    let desk = Desk::new();
    desk.run("export further/mtf entropy-coding/exercise-4 --join week-3 --title 'Week 3' --questions --out out")
        .exits(0);
    let joined = desk.read("out/week-3-questions.md");
    assert_eq!(desk.files("out").len(), 1);
    assert!(
        joined.contains("# Week 3")
            && joined.find("## Exercise 1: Move-to-front").unwrap() < joined.find("## Exercise 2: Golomb").unwrap()
    );
    desk.run("export further --join ../up --out out").exits(2).says("no folder");
}

#[test]
fn a_handout_is_written_beside_its_twin() {
    let desk = Desk::new();
    desk.write("one.toml", EXERCISE);
    for (format, ending) in [("text", "txt"), ("json", "json"), ("markdown", "md"), ("latex", "tex"), ("html", "html")]
    {
        let export = |flags: &str| desk.run(&format!("export one.toml --out out --format {format} {flags}"));
        export("--lang en").exits(0);
        let english = desk.read(&format!("out/one.{ending}"));
        export("--lang fr").exits(0).says(&format!("one.fr.{ending}"));
        assert_eq!(desk.read(&format!("out/one.{ending}")), english);
        assert_ne!(desk.read(&format!("out/one.fr.{ending}")), english);
        export("--lang fr --check").exits(0);
        export("--lang en --check").exits(0);
    }
    desk.write("old/one.md", "<!-- Generated by bitslate -->\n")
        .run("export one.toml --out old")
        .exits(0)
        .says("did not record");
}

#[test]
fn check_names_the_handout_of_a_withdrawn_exercise() {
    let desk = Desk::new();
    desk.write("sheet/one.toml", EXERCISE).write("sheet/two.toml", EXERCISE).write("out/notes.md", "mine");
    for flags in ["", "--questions", "--lang fr", "--format html", "--join both"] {
        desk.run(&format!("export sheet --out out {flags}")).exits(0);
    }
    desk.run("export further/mtf --out out").exits(0);
    desk.run("export sheet --out out --check").exits(0).says("not made by these exercises");
    std::fs::remove_file(desk.path("sheet/two.toml")).unwrap();
    desk.run("export sheet --out out").exits(0);
    let checked = desk.run("export sheet --out out --check");
    let orphans: Vec<&str> = checked.exits(1).out.lines().filter(|line| line.contains("any more")).collect();
    assert!(orphans.len() == 1 && orphans[0].ends_with("two.md"), "{orphans:?}");
    desk.run("export sheet/one.toml --out out --check").exits(0);
}
