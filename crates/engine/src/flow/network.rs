//! The lattice graph of a window, with a flow on it and what is left to send.

use crate::{
    dense::{Block, Fraction, Int},
    limits::DIMENSION,
    number::Rational,
    point::Window,
};

/// One way along one edge.
#[derive(Clone, Copy)]
pub struct Arc {
    pub from: usize,
    pub to: usize,
    /// The edge's place in a d.
    edge: usize,
    /// 1 with the edge, down its axis; −1 against it.
    sense: i64,
    way: usize,
}

impl Arc {
    #[inline]
    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, edge: self.edge, sense: -self.sense, way: self.way ^ 1 }
    }
}

#[derive(Clone, Copy)]
pub struct Neighbour {
    pub vertex: usize,
    pub way: usize,
    /// Whether the edge to it carries flow.
    pub carries: bool,
}

#[derive(Clone)]
pub struct Network {
    pub window: Window,
    denominator: Int,
    /// For each of the 2s ways out of a vertex: the step in the vertex's number, the step from
    /// there to the edge's place, and the sense.
    ways: Vec<(isize, isize, i64)>,
    /// The first of those alone, for the search that runs most often.
    steps: [i32; 2 * DIMENSION],
    /// For each vertex, a bit for each way that stays inside.
    exits: Vec<u8>,
    /// Likewise for each way whose edge carries flow.
    carrying: Vec<u8>,
    /// Laid out as a d: axis after axis.
    flow: Vec<Int>,
    /// Supply that is still to be sent; negative where it is still wanted.
    pub excess: Vec<Int>,
}

impl Network {
    /// No flow yet, for a supply of one layer.
    pub fn new(supply: &Block, dimension: usize) -> Self {
        let (window, cells) = (supply.window, supply.values.len());
        let ways = |(axis, &stride): (usize, &usize)| {
            let (layer, stride) = ((axis * cells) as isize, stride as isize);
            [(-stride, layer, 1), (stride, layer + stride, -1)]
        };
        let exits = window.points().map(|at| {
            (0..dimension)
                .map(|axis| {
                    (u8::from(at[axis] > window.low[axis]) + 2 * u8::from(at[axis] < window.high[axis])) << (2 * axis)
                })
                .sum()
        });
        Self {
            window,
            denominator: supply.denominator.clone(),
            steps: std::array::from_fn(|way| window.strides()[way / 2] as i32 * [-1, 1][way % 2]),
            ways: window.strides()[..dimension].iter().enumerate().flat_map(ways).collect(),
            exits: exits.collect(),
            carrying: vec![0; cells],
            flow: vec![Int::ZERO; dimension * cells],
            excess: supply.values.clone(),
        }
    }

    /// The network that carries −d, with the supply of d left to send: sending d empties it.
    pub fn undoing(d: &Block) -> Self {
        let nothing = Block { values: vec![Int::ZERO; d.window.cells()], ..d.clone() };
        let mut network = Self::new(&nothing, d.layers());
        for (site, amount) in d.entries() {
            if let Some(arc) = network.arc(d.window.index(site.at), 2 * site.layer) {
                network.send(arc.reversed(), amount);
            }
        }
        network
    }

    pub fn vertices(&self) -> usize {
        self.exits.len()
    }

    pub fn ways(&self) -> usize {
        self.ways.len()
    }

    /// The arc that leaves a vertex one of the `ways()`, unless that leads outside.
    #[inline]
    pub fn arc(&self, from: usize, way: usize) -> Option<Arc> {
        let (step, edge, sense) = self.ways[way];
        (self.exits[from] >> way & 1 == 1).then(|| Arc {
            from,
            to: from.wrapping_add_signed(step),
            edge: from.wrapping_add_signed(edge),
            sense,
            way,
        })
    }

    #[inline]
    pub fn arcs(&self, from: usize) -> impl Iterator<Item = Arc> {
        (0..self.ways()).filter_map(move |way| self.arc(from, way))
    }

    #[inline]
    pub fn neighbours(&self, from: usize) -> impl Iterator<Item = Neighbour> + use<> {
        let (mut exits, carrying, steps) = (self.exits[from], self.carrying[from], self.steps);
        std::iter::from_fn(move || {
            let way = (exits != 0).then(|| exits.trailing_zeros() as usize)?;
            exits &= exits - 1;
            let vertex = from.wrapping_add_signed(steps[way % steps.len()] as isize);
            Some(Neighbour { vertex, way, carries: carrying >> way & 1 == 1 })
        })
    }

    /// Whether flow runs against the arc, so that sending along it takes that flow back.
    #[inline]
    pub fn cancels(&self, arc: Arc) -> bool {
        self.flow[arc.edge].sign() == -arc.sense
    }

    /// As much of `amount` as can go along the arc at its present price.
    #[inline]
    pub fn limit(&self, arc: Arc, amount: Int) -> Int {
        if self.cancels(arc) { amount.min(self.flow[arc.edge].abs()) } else { amount }
    }

    #[inline]
    pub fn send(&mut self, arc: Arc, amount: &Int) {
        self.flow[arc.edge].add_product(amount, &arc.sense.into());
        let carries = u8::from(!self.flow[arc.edge].is_zero());
        for Arc { from, way, .. } in [arc, arc.reversed()] {
            self.carrying[from] = self.carrying[from] & !(1 << way) | carries << way;
        }
        self.excess[arc.from] -= amount;
        self.excess[arc.to] += amount;
    }

    /// Values on the window, over the supply's denominator.
    pub fn block(&self, values: Vec<Int>) -> Block {
        Block { window: self.window, values, denominator: self.denominator.clone() }
    }

    /// A numerator over the supply's denominator.
    pub fn amount(&self, numerator: Int) -> Rational {
        Fraction { numerator, denominator: self.denominator.clone() }.reduced()
    }

    pub fn d(&self) -> Block {
        self.block(self.flow.clone())
    }

    /// The potentials as a dual solution whose least value is 0.
    pub fn x(&self, potentials: &[i64]) -> Block {
        let least = potentials.iter().copied().min().unwrap_or(0);
        let values = potentials.iter().map(|potential| (potential - least).into()).collect();
        Block { window: self.window, values, denominator: Int::ONE }
    }
}
