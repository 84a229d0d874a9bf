//! Finds the attributes of HTML that name a place or lead to one.

use std::borrow::Cow;

use crate::problem::Span;

const WANTED: [&str; 5] = ["id", "name", "href", "src", "poster"];

/// Each such attribute, in lower case, with the place of its value inside any quotes.
pub(crate) fn attributes(html: &str) -> Vec<(&'static str, Span)> {
    let (mut found, mut at) = (Vec::new(), 0);
    let find = |from: usize, part: &str| html[from..].find(part).map_or(html.len(), |at| from + at);
    let until = |from: usize, stop: fn(u8) -> bool| {
        from + html.as_bytes()[from..].iter().take_while(|&&byte| !stop(byte)).count()
    };
    let blank = |from: usize| until(from, |byte| !byte.is_ascii_whitespace());
    while let Some(open) = html[at..].find('<') {
        let start = at + open + 1;
        if !html[start..].starts_with(|c: char| c.is_ascii_alphabetic()) {
            at = if html[start..].starts_with("!--") { find(start, "-->") } else { start };
            continue;
        }
        at = until(start, |byte| byte.is_ascii_whitespace() || byte == b'>');
        let tag = &html[start..at];
        loop {
            let name = blank(at);
            at = until(name, |byte| byte.is_ascii_whitespace() || matches!(byte, b'>' | b'='));
            let (name, sign) = (&html[name..at], blank(at));
            if !html[sign..].starts_with('=') {
                if name.is_empty() { break } else { continue }
            }
            let first = blank(sign + 1);
            let value = match html.get(first..first + 1) {
                Some(quote @ ("\"" | "'")) => first + 1..find(first + 1, quote),
                _ => first..until(first, |byte| byte.is_ascii_whitespace() || byte == b'>'),
            };
            at = (value.end + value.start - first).min(html.len());
            let wanted = WANTED.into_iter().find(|wanted| wanted.eq_ignore_ascii_case(name));
            let wanted = wanted.filter(|&name| name != "name" || tag.eq_ignore_ascii_case("a"));
            found.extend(wanted.map(|name| (name, value)));
        }
        if ["script", "style", "textarea"].contains(&tag) {
            at = find(at, &format!("</{tag}"));
        }
    }
    found
}

/// The text of an attribute, as far as addresses need it.
pub(crate) fn unescaped(value: &str) -> Cow<'_, str> {
    match value.contains('&') {
        true => value.replace("&#x27;", "'").replace("&quot;", "\"").replace("&amp;", "&").into(),
        false => value.into(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_real_attributes_are_found() {
        let html = "<img alt='src=\"no\" >' hidden SRC = a.png/><!-- <a id=no> --> 1 < 2 \
                    <script src=\"s.js\">'<a href=no>'</script><input name=no><a name='é'><a href=\"open";
        let found: Vec<_> =
            super::attributes(html).into_iter().map(|(n, at)| (n, &html[at])).collect();
        assert_eq!(found, [("src", "a.png/"), ("src", "s.js"), ("name", "é"), ("href", "open")]);
    }
}
