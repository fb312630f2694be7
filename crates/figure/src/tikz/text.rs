//! Unicode text as LaTeX that needs no package, and that can run no command of its own.

/// TeX reads a line whole, into a buffer of 200,000 bytes.
const LONGEST_LINE: usize = 100_000;

/// Each sign with what it stands for.
const LOWERED: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋ₖᵢⱼ", "0123456789+-kij");
const RAISED: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿʳᵏ", "0123456789+-nrk");

/// A sign that has no spelling here is named by its code point.
pub fn latex(text: &str) -> String {
    let mut written = String::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        let script = [('_', LOWERED), ('^', RAISED)].into_iter().find(|(_, signs)| plain(*signs, letter).is_some());
        let formula = script.map(|(shift, signs)| {
            let rest = std::iter::from_fn(|| letters.next_if(|next| plain(signs, *next).is_some()));
            let run: String = [letter].into_iter().chain(rest).filter_map(|sign| plain(signs, sign)).collect();
            format!("{{}}{shift}{{{run}}}")
        });
        match (formula.as_deref().or(symbol(letter)), letter) {
            (Some(formula), _) => written += &format!("${formula}$"),
            (None, '#' | '$' | '%' | '&' | '_') => written.extend(['\\', letter]),
            (None, '^' | '~') => written += &format!("\\{letter}{{}}"),
            (None, 'ö') => written += "\\\"o",
            (None, '’' | '‘') => written.push('\''),
            (None, '“') => written += "``",
            (None, '”') => written += "''",
            (None, '–' | '—') => written += "--",
            (None, _) if letter.is_ascii_graphic() => written.push(letter),
            (None, _) if letter.is_whitespace() || letter.is_control() => written.push(' '),
            (None, _) => written += &format!("[U+{:04X}]", u32::from(letter)),
        }
    }
    written
}

/// Text as lines of comment, whatever line ends it holds.
pub fn comment(text: &str) -> String {
    let letters: Vec<char> = text.chars().map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
    letters.chunks(LONGEST_LINE).map(|line| format!("% {}\n", String::from_iter(line))).collect()
}

fn plain((signs, meanings): (&str, &str), letter: char) -> Option<char> {
    signs.chars().zip(meanings.chars()).find(|(sign, _)| *sign == letter).map(|(_, meaning)| meaning)
}

fn symbol(letter: char) -> Option<&'static str> {
    Some(match letter {
        '−' => "-",
        '+' => "+",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '*' => "{}^*",
        '{' => "\\{",
        '}' => "\\}",
        '\\' => "\\backslash",
        '≈' => "\\approx",
        '≠' => "\\neq",
        '≤' => "\\leq",
        '≥' => "\\geq",
        '±' => "\\pm",
        '×' => "\\times",
        '·' => "\\cdot",
        '…' => "\\ldots",
        '⋯' => "\\cdots",
        '→' => "\\to",
        '←' => "\\leftarrow",
        '∞' => "\\infty",
        '∇' => "\\nabla",
        '‖' => "\\|",
        '✓' => "\\surd",
        'Σ' => "\\Sigma",
        'ℓ' => "\\ell",
        'α' => "\\alpha",
        'β' => "\\beta",
        'δ' => "\\delta",
        'ε' => "\\varepsilon",
        'λ' => "\\lambda",
        'μ' => "\\mu",
        'ν' => "\\nu",
        'θ' => "\\theta",
        'π' => "\\pi",
        'ρ' => "\\rho",
        'τ' => "\\tau",
        'φ' => "\\varphi",
        'ω' => "\\omega",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mathematics_is_set_and_commands_stay_text() {
        assert_eq!(latex("∇₁₂² −3"), "$\\nabla$${}_{12}$${}^{2}$ $-$3");
        assert_eq!(latex("\\input{x}%\n^^5c"), "$\\backslash$input$\\{$x$\\}$\\% \\^{}\\^{}5c");
        assert_eq!(comment("a\r\n\\b"), "% a  \\b\n");
    }
}
