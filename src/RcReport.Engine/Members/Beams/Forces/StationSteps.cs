using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The forces that may be given at a section.</summary>
internal enum GivenForce
{
    Moment,
    Shear,
    Torque,
    Axial,
}

/// <summary>The forces that are given at one section, as steps: sagging and compression positive.</summary>
internal sealed class StationSteps
{
    private readonly List<Entry> entries = [];
    private readonly GivenForces given;

    private StationSteps(GivenForces given) => this.given = given;

    /// <summary>The factored gravity shear that goes with the earthquake; null where it is not given.</summary>
    public Step? GravityShear { get; private set; }

    /// <summary>Records the forces of one of the stations of <paramref name="given"/>.</summary>
    public static StationSteps Record(Sheet sheet, GivenForces given, StationForces forces)
    {
        var station = new StationSteps(given);
        if (forces.Factored is { } factored)
        {
            station.RecordCase(sheet.For("u"), loadCase: null, factored);
        }

        foreach (var (loadCase, unfactored) in forces.ByCase)
        {
            station.RecordCase(sheet.ForCase(loadCase), loadCase, unfactored);
        }

        if (forces.GravityShear is { } shear)
        {
            station.GravityShear = station.RecordValue(sheet, "Vg", shear, Unit.KN);
        }

        return station;
    }

    /// <summary>A force without its sign. The bars of an absolute value are printed only where they matter.</summary>
    public static Expr Magnitude(Step force) => force.Value < 0 ? Abs(force) : force;

    /// <summary>Every value of a force, whether factored or of a load case.</summary>
    public IEnumerable<Step> All(GivenForce force) =>
        entries.Where(entry => entry.Force == force).Select(entry => entry.Value);

    /// <summary>A force of one load case; null where it is not given.</summary>
    public Step? Of(LoadCase loadCase, GivenForce force) =>
        entries.Find(entry => entry.Case == loadCase && entry.Force == force).Value;

    /// <summary>
    /// A force times <paramref name="sign"/> under a combination. Shears and torques add by magnitude, and of the
    /// cases that relieve a moment or an axial force only the dead load is counted on.
    /// </summary>
    public Expr Combine(Combination combination, GivenForce force, int sign)
    {
        Expr total = 0;
        foreach (var (loadCase, factor) in combination.Terms)
        {
            if (Of(loadCase, force) is not { } value)
            {
                continue;
            }

            var addsByMagnitude = force is GivenForce.Shear or GivenForce.Torque || Combination.IsReversible(loadCase);
            if (addsByMagnitude || sign * value.Value >= 0)
            {
                total += factor * Magnitude(value);
            }
            else if (loadCase == LoadCase.D)
            {
                total -= factor * Magnitude(value);
            }
        }

        return total;
    }

    /// <summary>Records a value as one that the user typed, or as one that an analysis handed on.</summary>
    public Step RecordValue(Sheet sheet, string name, Measure value, Unit unit)
    {
        var isTyped = given.Service is null && !given.IsImported;
        return isTyped ? sheet.Given(name, value, unit) : sheet.Analysis(name, value.Value, unit);
    }

    private void RecordCase(Sheet sheet, LoadCase? loadCase, SectionForces forces)
    {
        void Add(Sheet into, string name, GivenForce force, Measure? value, Unit unit)
        {
            if (value is null)
            {
                return;
            }

            var step = RecordValue(into, name, value.Value, unit);
            entries.Add(new Entry(loadCase, force, step));
        }

        foreach (var (i, moment) in forces.Moments.Index())
        {
            Add(i == 0 ? sheet : sheet.For(i + 1), "M", GivenForce.Moment, moment, Unit.KNm);
        }

        Add(sheet, "V", GivenForce.Shear, forces.Shear, Unit.KN);
        Add(sheet, "T", GivenForce.Torque, forces.Torsion, Unit.KNm);
        Add(sheet, "N", GivenForce.Axial, forces.Axial, Unit.KN);
        Add(sheet.For(2), "N", GivenForce.Axial, forces.OtherAxial, Unit.KN);
    }

    /// <summary>One given value. Its load case is null where it is factored.</summary>
    private readonly record struct Entry(LoadCase? Case, GivenForce Force, Step Value);
}
