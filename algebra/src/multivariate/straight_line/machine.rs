//! Runs a straight-line program, at one point or at a block of points.

use std::array::from_fn;
use std::iter::zip;

use super::assembly::{Assembly, FIRST_INPUT, Layout, NOTHING, Step, assemble};
use super::graph::Program;
use crate::arithmetic::kernel::{Float, Simd, with_best_vectors};

/// How many points go through a step together. More would push the registers of a small program out of the first cache.
const BLOCK: usize = 32;

/// A block costs about as much as this many single points, however few it holds.
const LEAST_BLOCK: usize = 8;

#[derive(Clone)]
pub struct Machine<T> {
    single: Single<T>,
    blocked: Blocked<T>,
}

impl<T: Float> Machine<T> {
    pub fn new(program: &Program) -> Self {
        Self { single: Single::new(program), blocked: Blocked::new(program) }
    }

    /// The lengths are the program's.
    #[inline]
    pub fn run(&mut self, point: &[T], values: &mut [T]) {
        self.single.run(point, values);
    }

    /// Both lists go point by point, and hold `count` of them.
    #[inline]
    pub fn run_many(&mut self, count: usize, points: &[T], values: &mut [T]) {
        if values.is_empty() {
            return;
        }
        let (arity, width, mut done) = (points.len() / count, values.len() / count, 0);
        with_best_vectors(
            #[inline(always)]
            |simd| {
                while count - done >= LEAST_BLOCK {
                    let size = BLOCK.min((count - done) / 4 * 4);
                    self.blocked.load(arity, &points[done * arity..][..size * arity]);
                    self.blocked.run();
                    self.blocked.store(width, &mut values[done * width..][..size * width], simd);
                    done += size;
                }
            },
        );
        (done..count).for_each(|i| self.run(&points[i * arity..][..arity], &mut values[i * width..][..width]));
    }
}

/// The machine for one point.
#[derive(Clone)]
struct Single<T> {
    /// The factor, the other factor and the addend of each step. The targets are consecutive.
    steps: Vec<[usize; 3]>,
    first_target: usize,
    outputs: Vec<usize>,
    registers: Vec<T>,
}

impl<T: Float> Single<T> {
    fn new(program: &Program) -> Self {
        let Assembly { steps, outputs, initial, .. } = assemble(program, Layout::ShortWaits);
        let steps = steps.iter().map(|step| [step.factor, step.other, step.addend]).collect();
        let registers = initial.into_iter().map(T::from_f64).collect();
        Self { steps, first_target: FIRST_INPUT + program.inputs, outputs, registers }
    }

    #[inline]
    fn run(&mut self, point: &[T], values: &mut [T]) {
        let registers = &mut self.registers[..];
        registers[FIRST_INPUT..][..point.len()].copy_from_slice(point);
        for (&[factor, other, addend], target) in zip(&self.steps, self.first_target..registers.len()) {
            registers[target] = registers[factor] * registers[other] + registers[addend];
        }
        zip(values, &self.outputs).for_each(|(value, &register)| *value = registers[register]);
    }
}

/// A register with a lane for each point of a block.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Block<T>([T; BLOCK]);

/// The machine for a block of points. Its methods must be inlined to be compiled for the wide registers.
#[derive(Clone)]
struct Blocked<T> {
    steps: Vec<Step>,
    outputs: Vec<usize>,
    registers: Vec<Block<T>>,
    /// These are numbered after the registers, and need no lanes.
    constants: Vec<T>,
}

impl<T: Float> Blocked<T> {
    fn new(program: &Program) -> Self {
        let Assembly { steps, outputs, initial, first_constant } = assemble(program, Layout::FewRegisters);
        let mut values = initial.into_iter().map(T::from_f64);
        let registers = values.by_ref().take(first_constant).map(|value| Block([value; BLOCK])).collect();
        Self { steps, outputs, registers, constants: values.collect() }
    }

    #[inline(always)]
    fn load(&mut self, arity: usize, points: &[T]) {
        let inputs = &mut self.registers[FIRST_INPUT..];
        for (lane, point) in zip(0..BLOCK, points.chunks_exact(arity.max(1))) {
            zip(&mut *inputs, point).for_each(|(block, &coordinate)| block.0[lane] = coordinate);
        }
    }

    /// Loads are what limits it, so each kind of step reads only the registers that matter.
    #[inline(always)]
    fn run(&mut self) {
        let (blocks, constants) = (&mut self.registers[..], &self.constants[..]);
        for &Step { factor, other, addend, target } in &self.steps {
            match (factor.checked_sub(blocks.len()).map(|place| constants[place]), addend) {
                (None, NOTHING) => combine(blocks, target, [factor, other], |[a, b]| a * b),
                (None, _) => combine(blocks, target, [factor, other, addend], |[a, b, c]| a * b + c),
                (Some(a), NOTHING) => combine(blocks, target, [other], |[b]| a * b),
                (Some(a), _) => combine(blocks, target, [other, addend], |[b, c]| a * b + c),
            }
        }
    }

    /// Writes the values of a multiple of four points, in tiles of four points by four values.
    #[inline(always)]
    fn store(&self, width: usize, values: &mut [T], simd: Simd) {
        let (blocks, (tiles, rest)) = (&self.registers[..], self.outputs.as_chunks::<4>());
        for (strip, rows) in zip(0..BLOCK / 4, values.chunks_exact_mut(4 * width)) {
            let lanes = |register: usize| &blocks[register].0.as_chunks::<4>().0[strip];
            let (front, back) = rows.split_at_mut(2 * width);
            let ((a, b), (c, d)) = (front.split_at_mut(width), back.split_at_mut(width));
            for (j, &register) in zip(4 * tiles.len().., rest) {
                [a[j], b[j], c[j], d[j]] = *lanes(register);
            }
            let [a, b, c, d] = [a, b, c, d].map(|row| row.as_chunks_mut().0);
            for (&[p, q, r, s], ((a, b), (c, d))) in zip(tiles, zip(zip(a, b), zip(c, d))) {
                T::transpose([lanes(p), lanes(q), lanes(r), lanes(s)], [a, b, c, d], simd);
            }
        }
    }
}

/// Applies a rule in each lane. The target may be a source, so a strip of lanes is read before it is written.
#[inline(always)]
fn combine<R: Copy, const N: usize>(
    blocks: &mut [Block<R>],
    target: usize,
    sources: [usize; N],
    rule: impl Fn([R; N]) -> R,
) {
    const STRIP: usize = 8;
    for strip in 0..BLOCK / STRIP {
        let operands: [[R; STRIP]; N] = from_fn(|i| blocks[sources[i]].0.as_chunks().0[strip]);
        blocks[target].0.as_chunks_mut::<STRIP>().0[strip] = from_fn(|lane| rule(from_fn(|i| operands[i][lane])));
    }
}
