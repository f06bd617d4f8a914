use crate::draw::{Look, Picture, Room, draw};
use crate::problem::Request;
use crate::tests::problem;
use crate::trace::{Emphasis, Node, Pane, View};

fn printed(picture: &Picture) -> String {
    let line = |y| picture.runs(y, 0..usize::MAX).into_iter().map(|(run, _)| run).collect::<String>() + "\n";
    (0..picture.size().1).map(line).collect()
}

/// The forest before and after each step that builds the code of 27 blocks.
fn forests_of_27_blocks() -> Vec<View> {
    let keys = [("source", "0.8 0.02 0.18"), ("block", "3")];
    let solution = problem("huffman", &keys).solve(&Request::traced()).unwrap();
    let building = &solution.chapters[1];
    let panes = (0..building.steps()).flat_map(|at| [building.views_before(at), building.views(at)]).flatten();
    panes.map(|pane: Pane| pane.view).filter(|view| matches!(view, View::Forest(_))).collect()
}

/// The labels at the ends of the marked paths.
fn marked(nodes: &[Node]) -> Vec<String> {
    let mut labels = Vec::new();
    for node in nodes {
        let below = marked(&node.children);
        if below.is_empty() && node.label.emphasis == Emphasis::Active {
            labels.push(Look::default().text(&node.label.text));
        }
        labels.extend(below);
    }
    labels
}

#[test]
fn a_large_forest_is_folded_to_fit_with_its_marks_in_sight() {
    for view in forests_of_27_blocks() {
        let View::Forest(roots) = &view else { continue };
        for (width, height) in [(44, 10), (76, 10), (80, 26)] {
            let picture = draw(&view, Look::default(), Room { width, height: Some(height) });
            let text = printed(&picture);
            assert!(picture.size().0 <= width && picture.size().1 <= height, "{width}×{height}:\n{text}");
            assert!(marked(roots).iter().all(|label| text.contains(label)), "{text}");
        }
    }
}

#[test]
fn a_page_has_the_whole_tree_and_names_each_node() {
    let finished = forests_of_27_blocks().pop().unwrap();
    let picture = draw(&finished, Look::default(), Room { width: 80, height: None });
    let text = printed(&picture);
    assert!(picture.size().0 <= 80 && !text.contains('…'), "{text}");
    assert!((1..26).all(|merge| text.contains(&format!("#{merge} "))), "{text}");
}

#[test]
fn a_folded_subtree_tells_how_many_leaves_it_has() {
    let fork = |name: &'static str, children| Node { children, ..Node::new("", name, Emphasis::Plain) };
    let leaves = |count| vec![Node::new("", "leaf", Emphasis::Plain); count];
    let root = fork("root", vec![Node::new("", "here", Emphasis::Active), fork("far", leaves(20))]);
    let picture = draw(&View::Forest(vec![root]), Look::default(), Room { width: 30, height: Some(2) });
    assert_eq!(printed(&picture), " root ┬─▸here\n      ╰─ far … 20 leaves\n");
}

#[test]
fn a_small_tree_loses_its_inner_labels_and_never_a_leaf() {
    let solution =
        problem("tunstall", &[("source", "a=0.7 b=0.3"), ("length", "3")]).solve(&Request::traced()).unwrap();
    let tree = &solution.chapters[0].figures()[0].view;
    let picture = draw(tree, Look::default(), Room { width: 36, height: Some(8) });
    let text = printed(&picture);
    assert!(picture.size().0 <= 36 && text.lines().count() == 8 && !text.contains('…'), "{text}");
}
