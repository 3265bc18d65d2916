//! Keeps a spreadsheet from running the user's text as a formula.

/// Whatever could pass for a formula gets an apostrophe in front.
pub fn guarded(text: &str) -> String {
    if is_risky(text) { format!("'{text}") } else { text.to_owned() }
}

/// Undoes [`guarded`].
pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_risky(rest)).unwrap_or(text)
}

/// Text that looks guarded already counts too, or reading it back would take off an apostrophe of the user's.
fn is_risky(text: &str) -> bool {
    text.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}
