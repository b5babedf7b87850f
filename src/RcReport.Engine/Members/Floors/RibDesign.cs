using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>Designs the worst rib of each direction as a beam: without stirrups if it can, then with wider ends, and only then with stirrups.</summary>
internal sealed class RibDesign(Floor floor, Beam basis, RibSteps ribs, IReadOnlyList<LoadCase> cases)
{
    private const double Module = 25;
    private const double MostWidening = 2;

    /// <summary>Both directions of a square waffle share one design, unless their edges differ or the user tells them apart.</summary>
    public IReadOnlyList<Axis[]> Types { get; } =
        floor.Direction is null
        && floor.SizeX.Value == floor.SizeY.Value
        && floor.EndsOf(Axis.X) == floor.EndsOf(Axis.Y)
        && !floor.Types.ContainsKey("X")
        && !floor.Types.ContainsKey("Y")
            ?
            [
                [Axis.X, Axis.Y],
            ]
            : [.. floor.Axes.OrderBy(floor.SizeAlong).Select(axis => new[] { axis })];

    public List<BeamResult> Design(FloorAnalysis analysis)
    {
        List<BeamResult> designs = [];
        foreach (var axes in Types)
        {
            // Where ribs cross, the bars of the longer way lie inside those of the shorter.
            static double Largest(BeamResult design) =>
                design
                    .Cages.Values.SelectMany(cage => cage.MainBars)
                    .Select(set => set.Size.Diameter)
                    .DefaultIfEmpty()
                    .Max();
            var crossing = designs is [var outer] ? Largest(outer) : 0;
            var design = Design(analysis, axes, crossing);
            while (axes.Length > 1 && Largest(design) > crossing)
            {
                design = Design(analysis, axes, crossing = Largest(design));
            }

            designs.Add(design);
        }

        return designs;
    }

    private static bool FailsInShear(BeamResult design, Func<Group, bool>? where = null) =>
        design.Book.Checks.Exists(check =>
            !check.Holds
            && (check.Group.Family is "shear" or "torsion" || check.Name == "ties")
            && where?.Invoke(check.Group) != false
        );

    private BeamResult Design(FloorAnalysis analysis, Axis[] axes, double crossing)
    {
        var (name, span) = (string.Concat(axes), floor.SizeAlong(axes[0]));
        var pieces = analysis.Pieces.Where(rib => axes.Contains(rib.Key.Along)).SelectMany(rib => rib.Value).ToList();
        var service = new SpanService(
            floor.Axes.Min(floor.SizeAlong),
            ribs.Inertia(axes[0]).Value,
            analysis.Service(axes),
            floor.Deflection,
            cases
        );
        var rib = basis with
        {
            Section = ribs.ShapeOf(axes[0]),
            Forces = new(DesignForces.Of(pieces, span, span / 4, double.PositiveInfinity))
            {
                ClearSpan = span,
                Service = service,
            },
            Zones = floor.Types.GetValueOrDefault(name)?.Over(basis.Zones) ?? basis.Zones,
            EndWidth = floor.Types.GetValueOrDefault(name)?.EndWidth,
            IsDeterminate = floor.Direction is not null && floor.EndsOf(axes[0]) == (SupportKind.Pin, SupportKind.Pin),
            HasCompatibilityTorsion = true,
            Crossing = crossing,
        };
        var isOpen = rib.Zones.Values.All(zone => zone.Stirrups == new StirrupRequest());
        if (rib.EndWidth < ribs.MeanWidth.Value || rib.EndWidth > ribs.Spacing.Value)
        {
            throw new InputException(floor.Types[name].Location, new("errors.end_width"));
        }

        // A rib that is wholly given is checked as it stands.
        if (
            rib.EndWidth is not null
            || (!isOpen && !rib.Zones.Values.All(zone => zone is { Stirrups.IsNone: true, Bottom.Layers: null }))
        )
        {
            return new(rib, name);
        }

        var bare = rib with
        {
            Zones = rib.Zones.ToDictionary(zone => zone.Key, zone => zone.Value with { Stirrups = new(IsNone: true) }),
        };
        var design = new BeamResult(bare, name);
        var widest = Math.Min(ribs.Spacing.Value, MostWidening * ribs.MeanWidth.Value);
        for (
            var width = (Math.Floor(ribs.MeanWidth.Value / Module) + 1) * Module;
            width <= widest && ribs.IsJoist && FailsInShear(design);
            width += Module
        )
        {
            if (FailsInShear(design, group => group.Family != "shear" || group.Zone.Kind == PlaceKind.Span))
            {
                break;
            }

            design = new(bare with { EndWidth = width }, name);
        }

        return !FailsInShear(design) ? design : new(isOpen ? rib : bare, name);
    }
}
