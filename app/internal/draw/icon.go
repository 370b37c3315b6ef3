package draw

// Icon is the outline of a small symbol, as an SVG path in a square of 24.
type Icon string

// The icons.
const (
	NutIcon      Icon = "M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5zM8.5 12a3.5 3.5 0 107 0 3.5 3.5 0 10-7 0"
	TableIcon    Icon = "M3.5 4.5h17v15h-17zM3.5 9.5h17M3.5 14.5h17M9.5 4.5v15"
	FlangeIcon   Icon = "M2.5 12a9.5 9.5 0 1019 0 9.5 9.5 0 10-19 0M9 12a3 3 0 106 0 3 3 0 10-6 0M12 5.6v.3M12 18.1v.3M5.6 12h.3M18.1 12h.3"
	JointIcon    Icon = "M3 8.5h18v7H3zM3 12h18M8.5 8.5v-4h7v4M8.5 15.5v4h7v-4"
	SheetIcon    Icon = "M5.5 3h13v18h-13zM9 8h6M9 12h6M9 16h3"
	SettingsIcon Icon = "M4 7h8M17 7h3M4 17h3M12 17h8M12 7a2.5 2.5 0 105 0 2.5 2.5 0 10-5 0M7 17a2.5 2.5 0 105 0 2.5 2.5 0 10-5 0"
)

// SVG returns the icon's markup.
func (i Icon) SVG() string {
	return `<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="` + string(i) + `"></path></svg>`
}
