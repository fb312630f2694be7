//! Scenes as TikZ: a document with one picture, or a Beamer frame with an overlay for each.

mod text;

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::geometry::{Rect, Xy, xy};
use crate::ink::Ink;
use crate::raster::Raster;
use crate::scene::{Face, Paint, Scene, Shape, Stroke, Text};

/// TeX points to a unit of the scene, at which its main labels are 10 pt high.
const POINTS: f64 = 0.5;
/// A wider picture is scaled down, as TeX has no length above 16383 pt.
const LONGEST: f64 = 4000.0;
/// TeX reads a line whole, so a long one is broken after this many points or pixels.
const PER_LINE: usize = 8;
/// The most pixels across an image that is written into the source.
const IMAGE_WIDTH: usize = 450;

/// A document for pdflatex whose page is the picture.
pub fn document(scene: &Scene, permalink: &str) -> String {
    // The page is a little larger, so that rounding cannot push the picture onto a second one.
    let page = scene.bounds.size() * scale(scene) + xy(1.0, 1.0);
    format!(
        "{}% To use the picture in another document, load tikz and copy the tikzpicture.\n\
         \\documentclass{{article}}\n\\usepackage[papersize={{{:.1}pt,{:.1}pt}}, margin=0pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
        heading(&scene.title, permalink),
        page.x,
        page.y,
        picture(scene),
    )
}

/// A Beamer document with one frame, which shows the scenes in turn, each above its description.
pub fn overlays(scenes: &[Scene], permalink: &str) -> String {
    let mut frame = String::new();
    for (step, scene) in (1..).zip(scenes) {
        let size = scene.bounds.size();
        // A slide leaves about this ratio of width to height for the picture.
        let fit = if size.x > 1.8 * size.y { "{\\linewidth}{!}" } else { "{!}{0.62\\textheight}" };
        let (name, picture, sentence) = (text::latex(&scene.title), picture(scene), text::latex(&scene.description));
        let _ = write!(
            frame,
            "\\frametitle<{step}>{{{name}}}%\n\\only<{step}>{{\\resizebox{fit}{{%\n{picture}}}\\par\\medskip\n\
             \\parbox[t][4\\baselineskip]{{\\linewidth}}{{\\centering\\small {sentence}}}}}%\n"
        );
    }
    format!(
        "{}\\documentclass{{beamer}}\n\\usepackage{{tikz}}\n\\usefonttheme{{serif}}\n\
         \\setbeamertemplate{{navigation symbols}}{{}}\n\\begin{{document}}\n\
         \\begin{{frame}}\n\\centering\n{frame}\\end{{frame}}\n\\end{{document}}\n",
        heading("The steps of the flow algorithm", permalink),
    )
}

fn heading(title: &str, permalink: &str) -> String {
    format!("% {}\n{}", text::latex(title), text::comment(permalink))
}

fn scale(scene: &Scene) -> f64 {
    POINTS.min(LONGEST / scene.bounds.size().x.max(scene.bounds.size().y))
}

fn picture(scene: &Scene) -> String {
    let mut pen = Pen { origin: scene.bounds.low, scale: scale(scene), colours: BTreeMap::new() };
    let mut body = format!("\\useasboundingbox {};\n", pen.rectangle(scene.bounds));
    body.extend(scene.backdrop.iter().map(|raster| pen.image(raster)));
    body.extend(scene.marks.iter().flat_map(|mark| &mark.shapes).map(|shape| pen.shape(shape)));
    let define = |(name, colour): (&String, &u32)| format!("\\definecolor{{{name}}}{{HTML}}{{{colour:06X}}}\n");
    format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt]\n{}{body}\
         \\end{{tikzpicture}}%\n",
        pen.colours.iter().map(define).collect::<String>(),
    )
}

struct Pen {
    origin: Xy,
    scale: f64,
    /// Those used so far.
    colours: BTreeMap<String, u32>,
}

impl Pen {
    fn shape(&mut self, shape: &Shape) -> String {
        let (style, path) = match shape {
            Shape::Text(text) => return self.text(text),
            Shape::Line { points, stroke } => (self.paint(Paint::outline(*stroke)), self.path(points)),
            Shape::Polygon { points, paint } => (self.paint(*paint), self.path(points) + " -- cycle"),
            Shape::Box { rect, radius, paint } => {
                let size = rect.size();
                let (style, rounding) = (self.paint(*paint), self.length(radius.min(size.x.min(size.y) / 2.0)));
                if 2.0 * radius >= size.x.max(size.y) - 1e-6 {
                    (style, format!("{} circle[radius={rounding}pt]", self.point(rect.centre())))
                } else {
                    (format!("{style}, rounded corners={rounding}pt"), self.rectangle(*rect))
                }
            }
        };
        format!("\\path[{style}] {path};\n")
    }

    fn text(&mut self, text: &Text) -> String {
        let face = match text.face {
            Face::Plain => "",
            Face::Bold => ", font=\\bfseries\\boldmath",
            Face::Italic => ", font=\\itshape",
        };
        // Scaled from 10 pt, since Computer Modern comes in a few sizes only. It runs wider than the
        // face that scenes are measured for.
        let (colour, scale) = (self.colour(text.ink), text.size * self.scale / 10.5);
        let content = text::latex(&text.content);
        format!("\\node[text={colour}, scale={scale:.3}{face}] at {} {{{content}}};\n", self.point(text.centre))
    }

    /// An inline image of PDF, on white, so that the export stays one file.
    fn image(&self, raster: &Raster) -> String {
        let stride = raster.width.div_ceil(IMAGE_WIDTH).max(1);
        let rows = raster.pixels.chunks(4 * raster.width).step_by(stride);
        let mut digits = String::new();
        for (index, pixel) in rows.flat_map(|row| row.chunks(4).step_by(stride)).enumerate() {
            for &channel in &pixel[..3] {
                let _ = write!(digits, "{:02x}", 255 - (255 - u32::from(channel)) * u32::from(pixel[3]) / 255);
            }
            if (index + 1) % (4 * PER_LINE) == 0 {
                digits += "%\n";
            }
        }
        // PDF measures in big points.
        let size = raster.rect.size() * (self.scale * 72.0 / 72.27);
        format!(
            "\\node at {} {{\\pdfliteral{{q {:.2} 0 0 {:.2} 0 {:.2} cm BI /W {} /H {} /CS /RGB /BPC 8 /I true /F /AHx ID\n\
             {digits}> EI Q}}}};\n",
            self.point(raster.rect.low),
            size.x,
            size.y,
            -size.y,
            raster.width.div_ceil(stride),
            raster.height.div_ceil(stride),
        )
    }

    fn paint(&mut self, paint: Paint) -> String {
        let mut options: Vec<String> = paint.fill.iter().map(|ink| format!("fill={}", self.colour(*ink))).collect();
        if paint.opacity < 1.0 {
            options.push(format!("fill opacity={:.2}", paint.opacity));
        }
        if let Some(Stroke { ink, width, dashed }) = paint.stroke {
            options.push(format!("draw={}, line width={}pt", self.colour(ink), self.length(width)));
            if dashed {
                options.push(format!("dash pattern=on {0}pt off {0}pt", self.length(2.0 * width)));
            }
        }
        options.join(", ")
    }

    fn colour(&mut self, ink: Ink) -> String {
        let name = format!("sf{}", ink.token().replace('-', ""));
        self.colours.insert(name.clone(), ink.printed());
        name
    }

    fn path(&self, points: &[Xy]) -> String {
        let line = |points: &[Xy]| points.iter().map(|point| self.point(*point)).collect::<Vec<_>>().join(" -- ");
        points.chunks(PER_LINE).map(line).collect::<Vec<_>>().join("\n  -- ")
    }

    fn rectangle(&self, rect: Rect) -> String {
        format!("{} rectangle {}", self.point(rect.low), self.point(rect.high))
    }

    fn point(&self, point: Xy) -> String {
        format!("({},{})", self.length(point.x - self.origin.x), self.length(point.y - self.origin.y))
    }

    fn length(&self, units: f64) -> f64 {
        (units * self.scale * 100.0).round() / 100.0 + 0.0
    }
}
