use crate::tests::verdicts::assert_verdicts;

const TABLE: &str = "x=a b | y=u v | table=4 2; 1 1";
const UNEVEN: &str = "x=a b | y=u v | table=6 0; 1 3";

#[test]
fn each_known_mistake_is_named() {
    assert_verdicts(
        "joint",
        &[
            (TABLE, "joint=4 2; 1 1", "wrong counts-for-probabilities"),
            (TABLE, "joint=1/2 1/8; 1/4 1/8", "wrong transposed-table"),
            (TABLE, "joint=15/32 9/32; 5/32 3/32", "wrong product-of-marginals"),
            (TABLE, "joint=2/3 1/3; 1/2 1/2", "wrong conditional-for-joint"),
            (TABLE, "px=5/8 3/8", "wrong swapped-marginals"),
            (TABLE, "py=5 3", "wrong counts-for-probabilities"),
            (TABLE, "hx=0.954", "wrong swapped-marginals"),
            (TABLE, "y_given_x.a=1/2 1/4", "wrong joint-for-conditional"),
            (TABLE, "y_given_x=4/5 1/5; 2/3 1/3", "wrong swapped-condition"),
            (UNEVEN, "hxy=1.852", "wrong sum-of-entropies"),
            (UNEVEN, "hxy=0.390", "wrong decimal-logarithms"),
            (UNEVEN, "hy_given_each_x=0 0.325", "wrong weighted-too-soon"),
            (UNEVEN, "hy_given_each_x=0.442 0.853", "wrong joint-for-conditional"),
            (UNEVEN, "hy_given_x=0.406", "wrong unweighted-mean"),
            (UNEVEN, "hy_given_x=0.881", "wrong condition-ignored"),
            (UNEVEN, "mutual_information=0.646", "wrong mismatched-entropies"),
        ],
    );
}

#[test]
fn what_cannot_be_says_why() {
    assert_verdicts(
        "joint",
        &[
            (TABLE, "px=0.75 0.35", "add up to 1.1,"),
            (TABLE, "joint=1/2 1/4; 1/8 1/4", "add up to 9/8,"),
            (TABLE, "y_given_x=2/3 1/3; 1/2 1/3", "Given X = b, your probabilities add up to 5/6,"),
            (TABLE, "y_given_x.b=1/2 1/3", "add up to 5/6,"),
            (TABLE, "px.a=1.5", "between 0 and 1"),
            (TABLE, "hy=1.2", "never exceeds log₂ n"),
            (TABLE, "hy_given_each_x=0.92 -0.4", "never negative"),
            (UNEVEN, "hxy=1.95", "exceeds H(X) + H(Y)"),
            (UNEVEN, "hxy=0.7", "below H(X)"),
            (UNEVEN, "hy_given_x=0.95", "exceeds H(Y)"),
            (UNEVEN, "mutual_information=-0.2", "never negative"),
        ],
    );
}

#[test]
fn results_follow_the_tables_that_were_given() {
    assert_verdicts(
        "joint",
        &[
            (TABLE, "joint=3/8 3/8; 1/8 1/8 | py=1/2 1/2", "follows"),
            (TABLE, "joint=3/8 3/8; 1/8 1/8 | independent=yes", "follows"),
            (TABLE, "joint=3/8 3/8; 1/8 1/8 | hy_given_x=1", "follows"),
            (UNEVEN, "joint=1/4 1/4; 1/4 1/4 | mutual_information=0", "follows"),
            (TABLE, "px=1/2 1/2 | y_given_x.b.u=1/4", "follows"),
            (UNEVEN, "hy_given_each_x=1 0.5 | hy_given_x=0.8", "follows"),
        ],
    );
}

#[test]
fn rounded_marginals_do_not_make_variables_dependent() {
    assert_verdicts("joint", &[("table=1 2; 2 4", "px=0.33 0.67 | independent=no", "wrong")]);
}

#[test]
fn a_table_may_be_listed_by_pairs() {
    assert_verdicts(
        "joint",
        &[
            (UNEVEN, "joint=(a, u) = 0.6, (b, u) = 0.1, (b, v) = 0.3", "right"),
            (UNEVEN, "joint=P(X=a; Y=u)=0,6; P(X=b; Y=u)=0,1; P(X=b; Y=v)=0,3", "right"),
            (UNEVEN, "joint=(a,u)=6/10 (b,v)=3/10", "add up to 9/10"),
            (UNEVEN, "joint=a: u=0.6; b: u=0.1 v=0.3", "right"),
        ],
    );
}

#[test]
fn a_table_that_is_not_square_may_lie_on_its_side() {
    assert_verdicts(
        "joint",
        &[
            ("table=1 2 3; 4 0 0", "joint=0.1 0.4; 0.2 0; 0.3 0", "right"),
            ("table=1 2 3; 4 0 0", "joint=0.1 0.3; 0.2 0; 0.3 0.1", "the row X = 2"),
        ],
    );
}
