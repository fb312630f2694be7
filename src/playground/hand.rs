//! The tools, and what a press on the lattice does with each.

use num_traits::Signed;
use subflow_core::flow::playground::Playground;
use subflow_core::number::{Rational, integer};
use subflow_core::point::Point;
use subflow_figure::scene::Target;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Source,
    Sink,
    Route,
    Draw,
    Erase,
}

impl Tool {
    pub const ALL: [Self; 5] = [Self::Source, Self::Sink, Self::Route, Self::Draw, Self::Erase];

    pub fn label(self) -> &'static str {
        match self {
            Self::Source => "Source",
            Self::Sink => "Sink",
            Self::Route => "Route",
            Self::Draw => "Draw d",
            Self::Erase => "Erase",
        }
    }

    pub fn moves_flow(self) -> bool {
        matches!(self, Self::Route | Self::Draw)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hand {
    pub tool: Tool,
    pub amount: Rational,
    /// The vertex from which the next press carries flow.
    pub held: Option<Point>,
}

impl Hand {
    /// With the tool that is of use first.
    pub fn for_playground(playground: Option<&Playground>) -> Self {
        let has_supplies = playground.is_some_and(|playground| !playground.supply.is_empty());
        Self { tool: if has_supplies { Tool::Route } else { Tool::Source }, amount: integer(1), held: None }
    }

    pub fn instruction(&self) -> &'static str {
        match (self.tool, self.held) {
            (Tool::Source, _) => "Press a vertex to add to its supply.",
            (Tool::Sink, _) => "Press a vertex to take from its supply.",
            (Tool::Route, None) => {
                "Press a source, then the vertices that its flow is to pass; or press edges one by one."
            }
            (Tool::Draw, None) => {
                "Press an edge, or one vertex after another. The supplies follow from the d that you draw."
            }
            (Tool::Route | Tool::Draw, Some(_)) => "Press where the flow goes next, or the ringed vertex to stop.",
            (Tool::Erase, _) => "Press a supply or an edge to clear it.",
        }
    }

    pub fn press(&mut self, playground: &mut Playground, target: Target) {
        let carry = if self.tool == Tool::Draw { Playground::draw } else { Playground::send };
        match (self.tool, target, self.held.take()) {
            (Tool::Source, Target::Vertex(site), _) => playground.place(site.at, self.amount.clone()),
            (Tool::Sink, Target::Vertex(site), _) => playground.place(site.at, -&self.amount),
            (Tool::Erase, Target::Vertex(site), _) => playground.place(site.at, -playground.supply.get(0, site.at)),
            (Tool::Erase, Target::Term(edge), _) => {
                playground.route.add(edge, -playground.route.get(edge.layer, edge.at))
            }
            (Tool::Route | Tool::Draw, Target::Term(edge), _) => {
                let (from, to) = playground.useful_way(edge);
                carry(playground, from, to, &self.amount);
            }
            (Tool::Route | Tool::Draw, Target::Vertex(site), None) => self.held = Some(site.at),
            (Tool::Route | Tool::Draw, Target::Vertex(site), Some(from)) if from != site.at => {
                let has_arrived = self.tool == Tool::Route && playground.supply.get(0, site.at).is_negative();
                carry(playground, from, site.at, &self.amount);
                self.held = (!has_arrived).then_some(site.at);
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use subflow_core::field::Site;
    use subflow_core::format::LinkState;

    use super::*;

    fn after(preset: &str, tool: Tool, presses: &[[i64; 2]]) -> (Hand, Playground) {
        let mut playground = LinkState::from_link(&format!("v=1&preset={preset}")).unwrap().playground().unwrap();
        let mut hand = Hand { tool, ..Hand::for_playground(None) };
        for at in presses {
            hand.press(&mut playground, Target::Vertex(Site { layer: 0, at: Point::new(at) }));
        }
        (hand, playground)
    }

    #[test]
    fn a_route_goes_on_until_it_reaches_a_sink() {
        let (hand, playground) = after("greedy", Tool::Route, &[[0, 0], [0, -1], [-1, -1]]);
        assert_eq!((hand.held, playground.route.cost()), (None, integer(2)));
        assert_eq!(playground.assess().unwrap().leftover.len(), 2);
    }

    #[test]
    fn drawing_three_sides_gives_the_square() {
        let (hand, drawn) = after("empty", Tool::Draw, &[[0, 0], [0, 1], [1, 1], [1, 0], [1, 0]]);
        let (_, square) = after("square", Tool::Draw, &[]);
        assert_eq!((hand.held, drawn.supply, drawn.route), (None, square.supply, square.route));
    }
}
