//! The fewest literals, out of some that are allowed, that leave none of a set of other points.
//!
//! This is a smallest hitting set, found by trying lengths in rising order. Any one of the other points must
//! lack a chosen literal, so the search branches on the literals that a near one lacks, and those are few.

use super::near::Near;
use crate::bits::{members, words};
use crate::findings::budget::Budget;
use crate::findings::points::Points;

/// No search goes deeper, which bounds the stack.
const LONGEST: usize = 64;
/// From this length on, a look at every other point pays for itself.
const SHORTLIST_FROM: usize = 5;

/// The limits of one search, in operations.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Until it settles for an answer that may not be the shortest.
    pub proof: u64,
    /// After the first answer, for others that are just as short.
    pub ties: u64,
}

/// Takes an answer, and returns the work that this took.
type Offer<'a> = &'a mut dyn FnMut(&[usize]) -> usize;

/// Offers at least one answer, all of one length, and says whether that is proven the shortest.
///
/// The allowed literals together must leave none of `others`.
pub fn separate(
    points: &Points,
    allowed: &[u64],
    others: &[u64],
    effort: Effort,
    budget: &mut Budget,
    offer: Offer,
) -> bool {
    if words::is_empty(others) {
        offer(&[]);
        return true;
    }
    let stop = budget.spent() + effort.proof;
    let mut search = Search {
        points,
        budget,
        offer,
        stop,
        ties: effort.ties,
        found: false,
        chosen: Vec::new(),
        near: Near::default(),
    };
    let mut room = Vec::new();
    let mut length = 0;
    while length < LONGEST && !search.found && !search.must_stop() {
        length += 1;
        room.resize(length * (points.words + 2 * points.stride), 0);
        if length == SHORTLIST_FROM {
            search.near = Near::of(points, allowed, others, search.budget);
        }
        if length == 1 {
            search.finish(allowed, others, others, &mut room);
        } else {
            search.branch(allowed, others, length, &mut room);
        }
    }
    if search.found {
        return true;
    }
    let answer = greedy(points, allowed, others, search.budget);
    search.budget.spend((search.offer)(&answer));
    // Every length before the last one tried was ruled out.
    answer.len() <= length
}

struct Search<'a, 'b> {
    points: &'a Points,
    budget: &'a mut Budget,
    offer: Offer<'b>,
    stop: u64,
    ties: u64,
    found: bool,
    chosen: Vec<usize>,
    near: Near,
}

impl Search<'_, '_> {
    fn must_stop(&self) -> bool {
        self.budget.spent() > self.stop
    }

    /// Tries to leave none of `others` with `left` more literals, two at least.
    fn branch(&mut self, allowed: &[u64], others: &[u64], left: usize, room: &mut [u64]) {
        let points = self.points;
        let (untried, room) = room.split_at_mut(points.stride);
        let (still_allowed, room) = room.split_at_mut(points.stride);
        let (remaining, room) = room.split_at_mut(points.words);
        let Some(near) = self.near.pick(points, allowed, others, left, self.budget) else { return };
        words::fill(untried, allowed, points.literals_of(near), |a, b| a & !b);
        still_allowed.copy_from_slice(allowed);
        while let Some(literal) = words::pop(untried).filter(|_| !self.must_stop()) {
            // Later branches do without it, since every answer with it is met in this one.
            words::remove(still_allowed, literal);
            self.chosen.push(literal);
            if left == 2 {
                self.finish(still_allowed, others, points.having(literal), room);
            } else {
                self.budget.spend(points.words + 16);
                words::fill(remaining, others, points.having(literal), |a, b| a & b);
                let wider = self.near.narrow(remaining, self.budget);
                self.branch(still_allowed, remaining, left - 1, room);
                self.near.widen(wider);
            }
            self.chosen.pop();
        }
    }

    /// Offers each last literal that all the points in both `others` and `having` lack.
    fn finish(&mut self, allowed: &[u64], others: &[u64], having: &[u64], room: &mut [u64]) {
        let lasts = &mut room[..allowed.len()];
        lasts.copy_from_slice(allowed);
        // Sets of a known size stay in registers.
        let work = match lasts.len() {
            1 => rule_out::<1>(self.points, lasts, others, having),
            2 => rule_out::<2>(self.points, lasts, others, having),
            3 => rule_out::<3>(self.points, lasts, others, having),
            _ => rule_out::<4>(self.points, lasts, others, having),
        };
        self.budget.spend(work);
        if words::is_empty(lasts) {
            return;
        }
        if !std::mem::replace(&mut self.found, true) {
            self.stop = self.budget.spent() + self.ties;
        }
        while let Some(last) = words::pop(lasts).filter(|_| !self.must_stop()) {
            self.chosen.push(last);
            self.budget.spend((self.offer)(&self.chosen));
            self.chosen.pop();
        }
    }
}

/// Takes the literals of the points in both `others` and `having` out of `lasts`, `N` words at a time, and
/// returns the work done. The last stretch may overlap the one before it.
fn rule_out<const N: usize>(points: &Points, lasts: &mut [u64], others: &[u64], having: &[u64]) -> usize {
    let mut work = 16;
    for start in (0..lasts.len()).step_by(N) {
        let start = start.min(lasts.len() - N);
        let mut left: [u64; N] = std::array::from_fn(|index| lasts[start + index]);
        for (index, (others, having)) in others.iter().zip(having).enumerate() {
            work += 2;
            for point in words::members_of(index, others & having) {
                work += N + 2;
                words::discard(&mut left, &points.literals_of(point)[start..][..N]);
            }
            if words::is_empty(&left) {
                break;
            }
        }
        lasts[start..][..N].copy_from_slice(&left);
    }
    work
}

/// Takes the literal that leaves the fewest points until none is left, then drops those no longer needed.
fn greedy(points: &Points, allowed: &[u64], others: &[u64], budget: &mut Budget) -> Vec<usize> {
    let (mut chosen, mut left) = (Vec::new(), others.to_vec());
    while !words::is_empty(&left) {
        budget.spend(2 * words::count(allowed) * points.words);
        let leaves = |&literal: &usize| words::count_both(&left, points.having(literal));
        let Some(best) = members(allowed).min_by_key(leaves) else { break };
        words::keep(&mut left, points.having(best));
        chosen.push(best);
    }
    for index in (0..chosen.len()).rev() {
        budget.spend(chosen.len() * points.words);
        let dropped = chosen.remove(index);
        left.copy_from_slice(others);
        chosen.iter().for_each(|&literal| words::keep(&mut left, points.having(literal)));
        if !words::is_empty(&left) {
            chosen.insert(index, dropped);
        }
    }
    chosen
}
