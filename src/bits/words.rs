//! Sets as bare words, for inner loops that must not allocate.

pub fn count(words: &[u64]) -> usize {
    words.iter().map(|word| word.count_ones() as usize).sum()
}

pub fn count_both(a: &[u64], b: &[u64]) -> usize {
    a.iter().zip(b).map(|(a, b)| (a & b).count_ones() as usize).sum()
}

pub fn is_empty(words: &[u64]) -> bool {
    words.iter().fold(0, |any, word| any | word) == 0
}

/// The first word in which two sets meet.
pub fn meeting(a: &[u64], b: &[u64]) -> Option<usize> {
    a.iter().zip(b).position(|(a, b)| a & b != 0)
}

/// Sets `target` to `word(a, b)` throughout, and says whether anything is in it.
pub fn fill(target: &mut [u64], a: &[u64], b: &[u64], word: impl Fn(u64, u64) -> u64) -> bool {
    let mut any = 0;
    for ((target, &a), &b) in target.iter_mut().zip(a).zip(b) {
        *target = word(a, b);
        any |= *target;
    }
    any != 0
}

pub fn keep(target: &mut [u64], kept: &[u64]) {
    target.iter_mut().zip(kept).for_each(|(target, kept)| *target &= kept);
}

pub fn discard(target: &mut [u64], discarded: &[u64]) {
    target.iter_mut().zip(discarded).for_each(|(target, discarded)| *target &= !discarded);
}

pub fn remove(words: &mut [u64], member: usize) {
    words[member / 64] &= !(1 << (member % 64));
}

/// Takes out the smallest member.
pub fn pop(words: &mut [u64]) -> Option<usize> {
    let index = words.iter().position(|&word| word != 0)?;
    let member = 64 * index + words[index].trailing_zeros() as usize;
    words[index] &= words[index] - 1;
    Some(member)
}

/// The members, rising.
pub fn members(words: &[u64]) -> impl Iterator<Item = usize> + '_ {
    words.iter().enumerate().flat_map(|(index, &word)| members_of(index, word))
}

/// The members that one word holds, given its place in the set.
pub fn members_of(index: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(64 * index + bit)
    })
}

pub fn has(words: &[u64], member: usize) -> bool {
    words[member / 64] >> (member % 64) & 1 == 1
}
