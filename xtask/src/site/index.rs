//! The pages that lead to the experiments, and the scoreboard.

use std::collections::BTreeMap;

use anyhow::Result;
use chordfit_report::{Block, Cell, Finding, Link, Page, Row, Table};

use super::{SPEED, Tallies, encoded, link, methods, trail};
use crate::paper::Paper;
use crate::project::Project;
use crate::stored;
use crate::verdict::Verdict;

const TITLE: &str = "chordfit reports";
const SUBTITLE: &str = "Classic papers on approximating digitized curves, run again";

fn total(paper: &Paper, tallies: &Tallies) -> [usize; 7] {
    let counts = || paper.experiments.iter().map(|experiment| tallies[&*experiment.name]);
    std::array::from_fn(|verdict| counts().map(|counts| counts[verdict]).sum())
}

fn score_table(corner: &str, rows: impl Iterator<Item = (Cell, [usize; 7])>) -> Block {
    let words = Verdict::ALL.map(|verdict| verdict.tag().word);
    let mut table = Table::with_header([corner].into_iter().chain(words));
    let row = |(name, counts): (Cell, [usize; 7])| {
        Row::Cells([name].into_iter().chain(counts.map(Cell::new)).collect())
    };
    table.rows.extend(rows.map(row));
    Block::Table(table)
}

/// A paper's experiments, with links to the files that `href` makes of their names.
fn experiments(paper: &Paper, tallies: &Tallies, href: impl Fn(&str) -> String) -> Block {
    let rows = paper.experiments.iter().map(|experiment| {
        (
            link(&experiment.title, &href(&encoded(&experiment.name))).into(),
            tallies[&*experiment.name],
        )
    });
    score_table("Experiment", rows)
}

fn legend() -> [Block; 2] {
    let finding = |verdict: Verdict| Finding {
        tag: verdict.tag(),
        text: verdict.meaning().to_owned(),
        evidence: Vec::new(),
    };
    [Block::Heading("The verdicts".to_owned()), Block::Findings(Verdict::ALL.map(finding).to_vec())]
}

fn home(paper: &Paper) -> Link {
    link(&paper.title, &format!("{}/index.html", encoded(&paper.id)))
}

/// Which method to use for what.
fn advice(project: &Project) -> Option<Block> {
    let mut table = Table::of_prose(["If you want", "Use"]);
    project
        .papers
        .iter()
        .flat_map(|paper| &paper.advice)
        .for_each(|(need, method)| table.push([need, method]));
    (!table.rows.is_empty()).then_some(Block::Table(table))
}

pub fn front_page(project: &Project, tallies: &Tallies) -> Page {
    let mut summaries = Table::of_prose(["", "What was reproduced, and what was not"]);
    let (papers, ours): (Vec<&Paper>, Vec<&Paper>) =
        project.papers.iter().partition(|paper| !paper.source.is_empty());
    let row = |paper: &Paper| Row::Cells(vec![home(paper).into(), Cell::new(paper.summary.trim())]);
    summaries.rows.extend(papers.into_iter().map(row));
    let mut links: Vec<Link> = ours.into_iter().map(home).collect();
    let explorers = project.experiments().filter(|experiment| experiment.explorer.is_some());
    links.extend(
        explorers.map(|found| link(&found.title, &format!("{}.html", encoded(&found.name)))),
    );
    if project.reports().join(SPEED).join("index.html").exists() {
        links.push(link("Speed", &format!("{SPEED}/index.html")));
    }
    links.push(link("Coverage of the papers", "coverage.html"));
    let scores = project.papers.iter().map(|paper| (home(paper).into(), total(paper, tallies)));
    let beside = [Block::Table(summaries)].into_iter().chain(advice(project)).collect();
    let mut blocks = vec![
        Block::Links(links),
        Block::Beside(beside),
        Block::Heading("Scoreboard".to_owned()),
        score_table("Paper", scores),
    ];
    blocks.extend(legend());
    Page { title: TITLE.to_owned(), subtitle: SUBTITLE.to_owned(), trail: Vec::new(), blocks }
}

pub fn paper_page(paper: &Paper, tallies: &Tallies) -> Page {
    let table = experiments(paper, tallies, |name| format!("../{name}.html"));
    let mut blocks =
        vec![Block::Text(paper.summary.clone()), table, Block::Text(paper.about.clone())];
    blocks.extend(
        measuring_page(paper).map(|page| Block::Links(vec![link(&page.title, "measuring.html")])),
    );
    if paper.has_method_pages {
        blocks.extend([Block::Heading("The methods".to_owned()), methods::links(paper)]);
    }
    let trail = vec![link("chordfit", "../index.html")];
    Page { title: paper.title.clone(), subtitle: paper.source.clone(), trail, blocks }
}

pub fn measuring_page(paper: &Paper) -> Option<Page> {
    let blocks = paper
        .measuring
        .iter()
        .flat_map(|(title, text)| [Block::Heading(title.clone()), Block::Text(text.clone())]);
    let title = "How we measure, and its biases".to_owned();
    (!paper.measuring.is_empty()).then(|| Page {
        title,
        subtitle: String::new(),
        trail: trail(paper),
        blocks: blocks.collect(),
    })
}

/// The front page for a code host, which shows Markdown and not HTML.
pub fn summary(project: &Project, tallies: &Tallies) -> Page {
    let scores =
        project.papers.iter().map(|paper| (Cell::new(&paper.title), total(paper, tallies)));
    let lead = "`cargo xtask reproduce` writes this folder. Open `index.html` for the pages with their figures.";
    let mut blocks = vec![Block::Text(lead.to_owned()), score_table("Paper", scores)];
    blocks.extend(advice(project));
    for paper in &project.papers {
        blocks.extend([
            Block::Heading(paper.title.clone()),
            Block::Aside(paper.source.clone()),
            Block::Text(paper.summary.clone()),
            experiments(paper, tallies, |name| format!("{name}.md")),
        ]);
    }
    blocks.extend(legend());
    Page { title: TITLE.to_owned(), subtitle: SUBTITLE.to_owned(), trail: Vec::new(), blocks }
}

pub fn scoreboard(project: &Project, tallies: &Tallies) -> Result<String> {
    let counts = |paper: &Paper| {
        let words = Verdict::ALL.map(|verdict| verdict.tag().word);
        (paper.id.clone(), words.into_iter().zip(total(paper, tallies)).collect::<BTreeMap<_, _>>())
    };
    let papers: BTreeMap<_, _> = project.papers.iter().map(counts).collect();
    stored::to_text(&BTreeMap::from([("papers", papers)]))
}
