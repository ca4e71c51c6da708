//! Draws probes against load: points for what was measured, curves for the theory.

use super::HitAndMiss;
use super::probes::{MOST_KEYS, Method, Point, Series, Tally};
use plotters::coord::Shift;
use plotters::prelude::*;

type Outcome<T = ()> = Result<T, DrawingAreaErrorKind<std::io::Error>>;

const SIZE: (u32, u32) = (1000, 520);
const FONT: &str = "sans-serif";

/// One half of the picture.
struct Panel {
    title: &'static str,
    pick: fn(HitAndMiss<f64>) -> f64,
    /// On a logarithmic axis, so that chaining and linear probing both show.
    ticks: &'static [f64],
}

const PANELS: [Panel; 2] = [
    Panel {
        title: "Hits",
        pick: |probes| probes.hit,
        ticks: &[1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0],
    },
    Panel {
        title: "Misses",
        pick: |probes| probes.miss,
        ticks: &[0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0],
    },
];

/// From Okabe and Ito's palette, which colour-blind readers can tell apart.
fn colour(method: Method) -> RGBColor {
    match method {
        Method::Chaining => RGBColor(0, 158, 115),
        Method::Linear => RGBColor(213, 94, 0),
        Method::Quadratic => RGBColor(204, 121, 167),
        Method::DoubleHash => RGBColor(0, 114, 178),
    }
}

pub fn draw(all_series: &[Series], keys: usize) -> Outcome<String> {
    let mut svg = String::new();
    {
        let picture = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
        picture.fill(&WHITE)?;
        let n = keys.min(MOST_KEYS);
        let title = format!("Probes for a lookup, n = {n}: measured (points) and theory (curves)");
        let body = picture.margin(12, 0, 0, 0).titled(&title, (FONT, 22))?;
        for (area, panel) in body.split_evenly((1, 2)).iter().zip(&PANELS) {
            panel.draw(area, all_series)?;
        }
        picture.present()?;
    }
    Ok(svg)
}

impl Panel {
    fn draw(&self, area: &DrawingArea<SVGBackend<'_>, Shift>, all_series: &[Series]) -> Outcome {
        let (low, high) = (self.ticks[0], self.ticks[self.ticks.len() - 1]);
        let probes = (low..high).log_scale().with_key_points(self.ticks.to_vec());
        let mut chart = ChartBuilder::on(area)
            .caption(self.title, (FONT, 20))
            .margin(16)
            .x_label_area_size(44)
            .y_label_area_size(56)
            .build_cartesian_2d(0.0..1.0, probes)?;
        chart
            .configure_mesh()
            .x_desc("load")
            .y_desc("mean probes (log scale)")
            .y_label_formatter(&f64::to_string)
            .label_style((FONT, 16))
            .bold_line_style(BLACK.mix(0.1))
            .light_line_style(TRANSPARENT)
            .draw()?;

        let is_visible = |(_, probes): &(f64, f64)| (low..=high).contains(probes);
        for Series { method, points } in all_series {
            let line = colour(*method).stroke_width(2);
            let loads = (1..=92).map(|percent| f64::from(percent) / 100.0);
            let curve = loads.map(|load| (load, (self.pick)(method.theory(load))));
            chart
                .draw_series(LineSeries::new(curve.filter(is_visible), line))?
                .label(method.name())
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], line));
            let measure = |point: &Point| (point.load, (self.pick)(point.probes.map(Tally::mean)));
            let measured = points.iter().map(measure).filter(is_visible);
            chart.draw_series(measured.map(|at| Circle::new(at, 4, line.filled())))?;
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .label_font((FONT, 16))
            .background_style(WHITE)
            .draw()
    }
}
