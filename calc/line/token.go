package line

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/snug/snug/calc/unit"
)

type tokenKind int

const (
	endToken tokenKind = iota
	wordToken
	numberToken
	signToken
)

// token is a run of letters, a number, or one sign.
type token struct {
	kind       tokenKind
	text       string // in lower case, with look-alike signs made one
	start, end int    // bytes of the line
	glued      bool   // no space stands before it
	metric     bool   // it is the M of a metric thread
}

func (t token) is(texts ...string) bool {
	for _, s := range texts {
		if t.text == s {
			return true
		}
	}
	return false
}

// joins reports whether the token only holds the parts of a phrase together,
// as in "ft.-lb" or "anti-seize".
func (t token) joins() bool { return t.is("-", ".", "*", "/", "^", "_") }

func (t token) whole() bool { return t.kind == numberToken && !strings.ContainsAny(t.text, ".,/'") }

func (t token) fraction() bool { return t.kind == numberToken && strings.Contains(t.text, "/") }

var lookAlikes = map[rune]string{
	'×': "x", '✕': "x", '″': `"`, '”': `"`, '“': `"`, '„': `"`, '’': "'", '‘': "'", '′': "'", '´': "'",
	'−': "-", '–': "-", '—': "-", '‑': "-", '‐': "-", '·': "*", '⋅': "*", '∙': "*", '•': "*",
	'º': "°", '→': ">", '≈': "~", 'ø': "diameter", 'Ø': "diameter", '⌀': "diameter", '№': "#", '％': "%",
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func isLetter(r rune) bool { return unicode.IsLetter(r) && lookAlikes[r] == "" }

var greek = strings.NewReplacer("µ", "mu", "μ", "mu", "α", "alpha")

func tokenise(text string) []token {
	tokens := make([]token, 0, len(text)/2+1)
	glued := false
	for i := 0; i < len(text); {
		r, width := utf8.DecodeRuneInString(text[i:])
		t := token{start: i, end: i + width, glued: glued}
		switch {
		case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r):
			i, glued = t.end, false
			continue
		case isDigit(text[i]) || startsDecimal(text, i, tokens, glued):
			t.kind, t.end = numberToken, numberEnd(text, i)
			t.text = strings.ReplaceAll(text[i:t.end], "’", "'")
		case isLetter(r):
			t.kind, t.end = wordToken, wordEnd(text, i)
			if t.text = strings.ToLower(text[i:t.end]); strings.ContainsAny(t.text, "µμα") {
				t.text = greek.Replace(t.text)
			}
		case r == '²':
			t.kind, t.text = numberToken, "2"
		case strings.HasPrefix(text[i:], "''"), strings.HasPrefix(text[i:], "’’"):
			t.kind, t.text, t.end = signToken, `"`, i+2*width
		case strings.HasPrefix(text[i:], "+/-"):
			t.kind, t.text, t.end = signToken, "±", i+3
		case strings.HasPrefix(text[i:], "->"), strings.HasPrefix(text[i:], "=>"):
			t.kind, t.text, t.end = signToken, ">", i+2
		default:
			if t.kind, t.text = signToken, lookAlikes[r]; t.text == "" {
				t.text = string(r)
			}
		}
		tokens = append(tokens, t)
		i, glued = t.end, true
	}
	return tokens
}

func wordEnd(text string, start int) int {
	n := strings.IndexFunc(text[start:], func(r rune) bool { return !isLetter(r) })
	if n < 0 {
		return len(text)
	}
	// In "1/2-13UNCx2" the x starts the length.
	if word := strings.ToLower(text[start : start+n]); word == "uncx" || word == "unfx" || word == "unx" || word == "inx" || word == "mmx" || word == "xm" {
		n--
	}
	return start + n
}

// startsDecimal tells the point of ".15" and "K.15" from that of "gr.8".
func startsDecimal(text string, i int, before []token, glued bool) bool {
	if text[i] != '.' && text[i] != ',' || i+1 == len(text) || !isDigit(text[i+1]) {
		return false
	}
	if rest := text[i+1 : numberEnd(text, i+1)]; strings.ContainsAny(rest, ".,/") {
		return false
	}
	return !glued || before[len(before)-1].is("k", "mu", "km", "x", "=", ":", "(", "-")
}

// numberEnd returns where the number that starts at i ends.
func numberEnd(text string, i int) int {
	digits := func(from int) int {
		for from < len(text) && isDigit(text[from]) {
			from++
		}
		return from
	}
	followedBy := func(at int, signs string) bool {
		return at+1 < len(text) && strings.IndexByte(signs, text[at]) >= 0 && isDigit(text[at+1])
	}
	end := digits(i + 1)
	if isDigit(text[i]) {
		if followedBy(end, "/") {
			return digits(end + 1)
		}
		if followedBy(end, ".,") && followedBy(digits(end+1), "/") {
			return end // the whole part of "1.1/8", or the 5 of "grade 5,1/2-13"
		}
	}
	for followedBy(end, ".,'") {
		end = digits(end + 1)
	}
	// A run that is no number may be a list without spaces: "8.8,40".
	if comma := strings.IndexByte(text[i+1:end], ','); comma >= 0 {
		if _, err := unit.ParseNumber(text[i:end]); err != nil {
			return i + 1 + comma
		}
	}
	return end
}
