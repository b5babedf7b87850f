using RcReport.Documents.Members.Common;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Foundations;

/// <summary>The unfactored forces at the columns' feet, a row for each column.</summary>
internal sealed class ReactionTables(Phrasebook words, FoundationResult foundation)
{
    private const int Decimals = 1;

    private IEnumerable<BaseCase> Cases => foundation.Bases.SelectMany(column => column.Cases);

    /// <summary>The load of each vertical case, the moments of dead and live load, and what tie beams add to the dead load.</summary>
    public Table Vertical()
    {
        var acting = Cases
            .Where(one => !one.IsLateral && one.Forces != default)
            .Select(one => one.Case)
            .Distinct()
            .Order();
        List<Force> forces = [];
        foreach (var loadCase in acting)
        {
            forces.Add(new($"P_{loadCase}", Unit.KN, footing => footing.Base.Vertical(loadCase).P));
            if (loadCase is LoadCase.D or LoadCase.L)
            {
                forces.Add(new($"Mx_{loadCase}", Unit.KNm, footing => footing.Base.Vertical(loadCase).Mx));
                forces.Add(new($"My_{loadCase}", Unit.KNm, footing => footing.Base.Vertical(loadCase).My));
            }
        }

        if (foundation.TieBeams.Count > 0)
        {
            forces.Add(
                new("P_tie", Unit.KN, footing =>
                    footing.Loaded.Vertical(LoadCase.D).P - footing.Base.Vertical(LoadCase.D).P
                )
            );
        }

        return Of(forces);
    }

    /// <summary>Of the winds and the earthquakes along each axis, the one with the largest shear; null where there is none.</summary>
    public Table? Lateral()
    {
        List<Force> forces = [];
        foreach (var loadCase in Cases.Where(one => one.IsLateral).Select(one => one.Case).Distinct().Order())
        {
            foreach (var axis in ByAxis.Axes.Where(axis => Cases.Any(one => IsAlong(one, loadCase, axis))))
            {
                BaseForces Worst(PlacedFooting footing) =>
                    footing
                        .Base.Cases.Where(one => IsAlong(one, loadCase, axis))
                        .Select(one => one.Forces)
                        .DefaultIfEmpty()
                        .MaxBy(one => Math.Abs(one.ShearAlong(axis)));

                var name = $"{loadCase}{axis}";
                forces.Add(new($"P_{name}", Unit.KN, footing => Worst(footing).P));
                forces.Add(new($"M_{name}", Unit.KNm, footing => Worst(footing).MomentAlong(axis)));
                forces.Add(new($"V_{name}", Unit.KN, footing => Worst(footing).ShearAlong(axis)));
            }
        }

        return forces.Count == 0 ? null : Of(forces);
    }

    /// <summary>A load with no direction of its own counts for both.</summary>
    private static bool IsAlong(BaseCase one, LoadCase loadCase, Axis axis) =>
        one.IsLateral && one.Case == loadCase && (one.Direction ?? axis) == axis;

    private Table Of(List<Force> forces)
    {
        Column[] columns =
        [
            words.Column("base"),
            words.Column("type"),
            .. forces.Select(force => new Column(
                StepBlocks.Heading(force.Symbol, words.Numbers.ShownForce(force.Unit)),
                Align.Right
            )),
        ];
        Cell[] RowOf(PlacedFooting footing) =>
            [footing.Base.Name, footing.Type.Name, .. forces.Select(force => Number(force.Of(footing), force.Unit))];

        return new(columns, [.. foundation.Footings.Select(RowOf)]) { KeyColumns = 2 };
    }

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private Cell Number(double value, Unit unit) =>
        words.Numbers.Fixed(Math.Round(value / words.Numbers.ShownForce(unit).Scale, Decimals) + 0.0, Decimals);

    /// <summary>A column of a table.</summary>
    private sealed record Force(string Symbol, Unit Unit, Func<PlacedFooting, double> Of);
}
