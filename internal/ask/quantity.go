package ask

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/snug/snug/calc/steel"
)

// tooFewBolts is also the code that package line gives a line's own count.
const tooFewBolts = "too-few-bolts"

// CountOf returns the one number in a list's quantity, such as "8 pcs", or 0.
func CountOf(quantity string) int {
	numbers := strings.FieldsFunc(strings.TrimSuffix(quantity, ".0"), func(r rune) bool { return !unicode.IsDigit(r) })
	if len(numbers) != 1 {
		return 0
	}
	n, _ := strconv.Atoi(numbers[0]) // 0 for what is no number
	return n
}

// withBolts holds a quantity against the bolts that a shear needs. A line's own count has been checked already.
func (a Answer) withBolts(quantity int) Answer {
	if a.Steel != nil && a.Line.Count() == 0 && quantity > 0 && quantity < a.Steel.BoltsNeeded {
		a.Danger(tooFewBolts, steel.FieldShear, "too few bolts to keep it from slipping",
			"The shear needs %d bolts, and the quantity is %d. If that counts connections, put the number of bolts on the line.",
			a.Steel.BoltsNeeded, quantity)
	}
	return a
}
