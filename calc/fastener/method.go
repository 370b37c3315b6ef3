package fastener

import "github.com/snug/snug/calc/unit"

// Method is a way of tightening. It sets how widely the preload scatters.
type Method string

// The methods.
const (
	TorqueWrench Method = "torque wrench"
	ByFeel       Method = "by feel"
	Impact       Method = "impact wrench"
	ByAngle      Method = "by angle"
	Indicator    Method = "indicating washer"
	Tensioner    Method = "tensioner"
	Ultrasonic   Method = "ultrasonic"
	Micrometer   Method = "by micrometer"
)

// Methods returns every method, in the order in which a picker lists them.
func Methods() []Method {
	return []Method{TorqueWrench, Impact, ByFeel, ByAngle, Tensioner, Indicator, Ultrasonic, Micrometer}
}

// Scatter returns the preload's spread to either side of its mean, and the
// source of that figure. It is 0 for an unknown method.
func (m Method) Scatter() (unit.Share, string) {
	const handbook, nasa = "MIL-HDBK-60, table I", "NSTS 08307A, 3.4"
	switch m {
	case TorqueWrench:
		return 0.25, handbook
	case ByFeel:
		return 0.35, handbook
	case Impact:
		return 0.5, "VDI 2230: a tightening factor of 3, within its 2.5 to 4"
	case ByAngle:
		return 0.15, handbook
	case Indicator:
		return 0.10, handbook
	case Tensioner:
		return 0.15, nasa
	case Ultrasonic:
		return 0.10, nasa
	case Micrometer:
		return 0.05, handbook
	}
	return 0, ""
}
