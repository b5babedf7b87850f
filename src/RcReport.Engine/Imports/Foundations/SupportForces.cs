using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Foundations;

/// <summary>Turns the reactions at one support into what its column does to the footing, in N and Nmm.</summary>
/// <param name="support">The support.</param>
/// <param name="cases">The load cases of the whole model.</param>
/// <param name="code">Says how much of an earthquake goes with one across it.</param>
internal sealed class SupportForces(ModelSupport support, ReactionCases cases, Edition code)
{
    private static readonly int[] Signs = [1, -1];

    /// <exception cref="InputException">The support lacks a case, or has one twice.</exception>
    public List<BaseCase> All()
    {
        var loads = cases.Kinds.SelectMany(one => LoadsOf(one.Key, one.Value)).ToList();
        var signed = loads.Where(load => load.HasSigns).Select(load => load.Case);
        var unsigned = loads.Where(load => !load.HasSigns).SelectMany(load => WithCrossing(load.Case, loads));
        return [.. signed, .. unsigned.SelectMany(InEverySense)];
    }

    /// <summary>
    /// The footing takes the opposite of a reaction. A right-handed moment about +Y presses the +x side down, and one
    /// about +X the −y side.
    /// </summary>
    private static BaseForces OnFooting(GlobalForces reaction) =>
        new(P: reaction.FZ, Mx: reaction.MX, My: -reaction.MY, Vx: -reaction.FX, Vy: -reaction.FY);

    private static BaseForces Largest(IEnumerable<BaseForces> all) =>
        all.Aggregate(default(BaseForces), (sizes, one) =>
            new(
                Math.Max(sizes.P, Math.Abs(one.P)),
                Math.Max(sizes.Mx, Math.Abs(one.Mx)),
                Math.Max(sizes.My, Math.Abs(one.My)),
                Math.Max(sizes.Vx, Math.Abs(one.Vx)),
                Math.Max(sizes.Vy, Math.Abs(one.Vy))
            )
        );

    /// <summary>Each shear adds to its moment. The whole acts both ways, so P needs no second sign.</summary>
    private static IEnumerable<BaseCase> InEverySense(BaseCase sizes)
    {
        static char Mark(int sign) => sign > 0 ? '+' : '−';
        var (p, mx, my, vx, vy) = sizes.Forces;
        return from alongY in Signs
            from alongX in Signs
            select new BaseCase(
                sizes.Case,
                $"{sizes.Name} ({Mark(alongY)}Mx {Mark(alongX)}My)",
                new BaseForces(p, alongY * mx, alongX * my, alongX * vx, alongY * vy)
            );
    }

    /// <summary>Forces without signs take their share of an earthquake across them here, where only sizes add.</summary>
    private IEnumerable<BaseCase> WithCrossing(BaseCase main, List<Load> loads)
    {
        var crossing = loads.FindAll(other => other.Case.Case == LoadCase.E && other.Case.Direction != main.Direction);
        if (main.Case != LoadCase.E || crossing.Count == 0)
        {
            return [main];
        }

        var share = code.Loads.OrthogonalEarthquakeShare;
        BaseCase Sum(BaseCase whole, BaseCase part) =>
            whole with
            {
                Name = FormattableString.Invariant($"{whole.Name} + {100 * share:0}% {part.Name}"),
                Forces = Largest([whole.Forces]) + (share * Largest([part.Forces])),
            };

        var asMain = crossing.Select(other => Sum(main, other.Case));
        return asMain.Concat(crossing.Where(other => other.HasSigns).Select(other => Sum(other.Case, main)));
    }

    /// <summary>Each step is a load. Max and Min rows do not act together, so they give one load of sizes.</summary>
    private IEnumerable<Load> LoadsOf(string name, LoadCase kind)
    {
        var rows = support.RowsOf(name, cases.StepsOf(name));
        if (!Combination.IsReversible(kind))
        {
            yield return new Load(new BaseCase(kind, name, Signed(rows[0])), HasSigns: true);
            yield break;
        }

        var bounds = rows.FindAll(row => row.IsSpectrum || ColumnCombinations.IsBound(row.Case.Step));
        foreach (var row in rows.Except(bounds))
        {
            var step = row.Case.Step;
            yield return new Load(
                Lateral(kind, $"{name} {step}".Trim(), Signed(row), cases.BaseShear(name, step)),
                true
            );
        }

        if (bounds.Count > 0)
        {
            var isOneState = bounds.Count > 1 && bounds.TrueForAll(row => row.Forces == bounds[0].Forces);
            var forces = isOneState ? Signed(bounds[0]) : Sizes(bounds);
            yield return new Load(Lateral(kind, name, forces, cases.BaseShear(name)), isOneState);
        }
    }

    private static BaseCase Lateral(LoadCase kind, string name, BaseForces forces, Vector baseShear) =>
        new(kind, name, forces) { Direction = baseShear.X >= baseShear.Y ? Axis.X : Axis.Y };

    /// <summary>In the footing's axes, which turn with a skew column.</summary>
    private BaseForces Signed(JointReaction row)
    {
        var (sin, cos) = Math.SinCos(support.Skew);
        var (p, mx, my, vx, vy) = OnFooting(row.Forces);
        return new(
            p,
            (cos * mx) - (sin * my),
            (cos * my) + (sin * mx),
            (cos * vx) + (sin * vy),
            (cos * vy) - (sin * vx)
        );
    }

    /// <summary>Likewise, where the parts from both global axes may have either sign.</summary>
    private BaseForces Sizes(List<JointReaction> rows)
    {
        var (sin, cos) = Math.SinCos(Math.Abs(support.Skew));
        var (p, mx, my, vx, vy) = Largest(rows.Select(row => OnFooting(row.Forces)));
        return new(
            p,
            (cos * mx) + (sin * my),
            (cos * my) + (sin * mx),
            (cos * vx) + (sin * vy),
            (cos * vy) + (sin * vx)
        );
    }

    /// <summary>A case's forces, or only their sizes.</summary>
    private sealed record Load(BaseCase Case, bool HasSigns);
}
