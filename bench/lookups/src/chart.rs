//! The README's chart: a panel of bars for each key set.

use std::path::Path;

use anyhow::Result;
use harness::{Workload, figure};
use peers::Peer;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::contestant::Contestant;
use crate::results::{Cell, Results};

const COLUMNS: usize = 3;
const PANEL: (u32, u32) = (310, 222);
const TITLE_HEIGHT: u32 = 60;
const LABEL_WIDTH: u32 = 82;
/// Ours, the peers and phf's other layout.
const BARS: usize = Peer::ALL.len() + 2;
/// The share of a panel's width that bars may take; their figures need the rest.
const BAR_SHARE: f64 = 0.64;

const OURS: RGBColor = RGBColor(0xd9, 0x48, 0x0f);
const THEIRS: RGBColor = RGBColor(0x5c, 0x6b, 0x7a);
const INK: RGBColor = RGBColor(0x21, 0x25, 0x29);

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

pub fn draw(results: &Results, path: &Path) -> Result<()> {
    let cells = results
        .cells(&[Workload::Hits])
        .zip(results.cells(&[Workload::Misses]));
    let panels: Vec<_> = cells
        .filter(|(hits, _)| hits.fastest_peer().is_some())
        .collect();
    let rows = panels.len().div_ceil(COLUMNS).max(1);
    let size = (
        PANEL.0 * COLUMNS as u32,
        TITLE_HEIGHT + PANEL.1 * rows as u32,
    );

    let root = SVGBackend::new(path, size).into_drawing_area();
    root.fill(&WHITE)?;
    let (title, body) = root.split_vertically(TITLE_HEIGHT);
    title.draw_text("Nanoseconds a lookup, hit / miss", &font(24, INK), (12, 22))?;
    let legend = "Shorter is better. Dark bars are hits, light bars misses. \
        Each panel has its own scale, and cuts off bars that are longer than phf's.";
    title.draw_text(legend, &font(15, THEIRS), (12, 44))?;
    for (area, (hits, misses)) in body.split_evenly((rows, COLUMNS)).iter().zip(panels) {
        draw_panel(area, hits, misses)?;
    }
    Ok(root.present()?)
}

fn draw_panel(area: &Area, hits: &Cell, misses: &Cell) -> Result<()> {
    let times = |contestant: Contestant| {
        Some([
            hits.nanoseconds(contestant)?,
            misses.nanoseconds(contestant)?,
        ])
    };
    let mut bars: Vec<(Contestant, [f64; 2])> = [Contestant::DEFAULT]
        .into_iter()
        .chain(Contestant::peers())
        .filter_map(|contestant| Some((contestant, times(contestant)?)))
        .collect();
    bars.sort_by(|(_, a), (_, b)| (a[0] * a[1]).total_cmp(&(b[0] * b[1])));
    let longest = times(Contestant::Peer(Peer::Phf)).map_or(1.0, |[hit, miss]| hit.max(miss));

    let caption = format!("{}, {} keys", hits.set.name, hits.set.keys.len());
    let caption_font = ("sans-serif", 16, FontStyle::Bold).into_font().color(&INK);
    area.draw_text(&caption, &caption_font, (12, 8))?;
    let mut chart = ChartBuilder::on(area)
        .margin_top(26)
        .margin_bottom(8)
        .margin_left(LABEL_WIDTH)
        .build_cartesian_2d(0.0..longest / BAR_SHARE, BARS as f64..0.0)?;

    for (row, (contestant, [hit, miss])) in bars.into_iter().enumerate() {
        let colour = if contestant == Contestant::DEFAULT {
            OURS
        } else {
            THEIRS
        };
        let middle = row as f64 + 0.5;
        let bar = |time: f64, edge: f64, opacity| {
            Rectangle::new(
                [(0.0, middle), (time.min(longest), edge)],
                colour.mix(opacity).filled(),
            )
        };
        chart.draw_series([bar(hit, middle - 0.38, 1.0), bar(miss, middle + 0.38, 0.4)])?;

        let text = |time: f64, words: String, offset: i32, anchor| {
            let style = font(14, colour).pos(Pos::new(anchor, VPos::Center));
            EmptyElement::at((time, middle)) + Text::new(words, (offset, 0), style)
        };
        let figures = format!("{} / {}", figure(hit), figure(miss));
        chart.draw_series([
            text(0.0, contestant.label().to_owned(), -5, HPos::Right),
            text(hit.max(miss).min(longest), figures, 5, HPos::Left),
        ])?;
    }
    Ok(())
}

fn font(size: u32, colour: RGBColor) -> TextStyle<'static> {
    let style = ("sans-serif", size).into_font().color(&colour);
    style.pos(Pos::new(HPos::Left, VPos::Center))
}
