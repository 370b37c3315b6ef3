package session

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/snug/snug/calc/unit"
)

// prefsKey is shared with web/page/early.js, which reads the line, the unit and
// the theme before the app starts.
const (
	prefsKey     = "snug.prefs"
	prefsVersion = 1
	mostRecent   = 6
)

// Prefs is what the app remembers between visits, besides jobs.
type Prefs struct {
	Version    int        `json:"version"`
	Unit       unit.Unit  `json:"unit"`  // "" follows the thread
	Theme      string     `json:"theme"` // "" follows the system
	Line       string     `json:"line"`
	Recent     []string   `json:"recent"`
	Chart      string     `json:"chart"`
	BoltUp     string     `json:"bolt_up"`
	Joint      string     `json:"joint"`                 // a joint file, whose bolt is Line
	OtherJoint string     `json:"other_joint,omitempty"` // the loads of one bolt while a group shows, or the other way round
	Job        string     `json:"job"`                   // the id of the job that was last worked in
	Fitter     string     `json:"fitter"`                // who last signed a record
	Shift      Shift      `json:"shift,omitzero"`
	Lubricants Lubricants `json:"lubricants,omitempty"`
	Columns    Columns    `json:"columns,omitempty"`
	// Example holds the figures that the Joint tab's example gave, by their input.
	Example map[string]string `json:"example,omitempty"`
	// ReadAhead says that there are jobs, and few enough to read unnoticed soon after a start.
	ReadAhead bool `json:"read_ahead,omitempty"`
	// BackedUp marks the contents of the last backup.
	BackedUp string `json:"backed_up"`
	// Guiding is the id of the bolt-up that was last worked on, while it is unfinished.
	Guiding string `json:"guiding"`
}

// Shift is what the last signed record passes on to the next ones of its job.
type Shift struct {
	Job     string    `json:"job"`
	Witness string    `json:"witness"`
	Wrench  string    `json:"wrench"` // its id
	At      time.Time `json:"at"`
}

// Lasts reports whether a record that is begun now belongs to the shift. The next day's has its own witness.
func (s Shift) Lasts(job string, now time.Time) bool {
	const longestBreak = 6 * time.Hour
	return s.Job == job && now.Sub(s.At).Abs() < longestBreak
}

func defaultPrefs() Prefs {
	return Prefs{Version: prefsVersion, Line: "M12 8.8 zinc", Chart: "8.8", BoltUp: "NPS 6 class 300 B7"}
}

// readPrefs reads stored preferences. They may be overwritten only if they are
// whole and of a version that this one knows.
func readPrefs(stored string) (p Prefs, writable bool) {
	p = defaultPrefs()
	if stored == "" {
		return p, true
	}
	if err := json.Unmarshal([]byte(stored), &p); err != nil || p.Version != prefsVersion {
		return defaultPrefs(), false
	}
	return p, true
}

// Remember puts a line first among the recent ones.
func (p *Prefs) Remember(line string) {
	p.Recent = slices.Insert(slices.DeleteFunc(p.Recent, func(s string) bool { return s == line }), 0, line)
	p.Recent = p.Recent[:min(len(p.Recent), mostRecent)]
}
