using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The factored, simultaneous loads on one column of a frame: every combination, each way that wind and earthquake can act, and the worst patterns of live load.</summary>
/// <param name="frame">Its edition must have rules for columns.</param>
/// <param name="actions">What each unfactored load does.</param>
/// <param name="column">Which column, in the model's order.</param>
/// <param name="size">Its sizes along x and y, mm.</param>
/// <param name="height">Of its storey, mm.</param>
/// <param name="bracing">By axis of bending.</param>
internal sealed class ColumnLoads(
    Frame frame,
    ColumnActions actions,
    int column,
    ByAxis<double> size,
    double height,
    ByAxis<Bracing> bracing
)
{
    private static readonly int[] Signs = [1, -1];

    private readonly LivePatterns patterns = new(actions, column, size);

    public List<ColumnLoad> Under(IReadOnlyList<Combination> combinations) => [.. combinations.SelectMany(LoadsOf)];

    private static Message NameOf(Combination combination, Term[] terms)
    {
        var gravity = new Combination([.. combination.Terms.Where(term => !Combination.IsReversible(term.Case))]);
        var name = new Message("captions.text", gravity);
        foreach (var term in terms)
        {
            name = new(
                term.Factor > 0 ? "captions.plus_case" : "captions.minus_case",
                name,
                Math.Abs(term.Factor),
                term.Label
            );
        }

        return name;
    }

    /// <summary>The accidental torsions of two directions turn the floors the same way, and never cancel.</summary>
    private static IEnumerable<Term[]> EitherTwist(Term[] terms) =>
        Signs.Select(twist =>
            Array.ConvertAll(terms, term => term with { Eccentricity = twist * Math.Sign(term.Factor) })
        );

    private IEnumerable<ColumnLoad> LoadsOf(Combination combination)
    {
        var dead = combination[LoadCase.D] == 0 ? default : combination[LoadCase.D] * actions.Whole[LoadCase.D][column];
        var everywhere = patterns.Everywhere(combination);
        foreach (var terms in Variants(combination))
        {
            var rest = dead + Total(terms);
            var name = NameOf(combination, terms);
            var lives = patterns.Worst(combination, rest, isLateral: terms.Length > 0).Prepend(everywhere);
            foreach (var live in lives.DistinctBy(one => one.Over(height)))
            {
                var title = live == everywhere ? name : new("captions.patterned", name);
                yield return LoadOf(title, rest + live, dead, terms, combination);
            }
        }
    }

    private ColumnLoad LoadOf(
        Message name,
        ColumnAction total,
        ColumnAction dead,
        Term[] terms,
        Combination combination
    )
    {
        var rules = frame.Basis.Code.Columns!;
        var sway = Total(terms.Where(term => term.Direction is not null)).Over(height);

        // Ω0 takes the place of ρ in the code's combinations, and multiplies the factor in the user's own.
        var hasEarthquake = combination[LoadCase.E] != 0;
        var replaced = hasEarthquake && frame.Basis.Combinations is null ? combination[LoadCase.E] : 1;
        var earthquake = Total(terms.Where(term => term.Case == LoadCase.E));
        var amplified = (total + (((rules.Seismic.Overstrength / replaced) - 1) * earthquake)).Over(height);

        // Some of the live load is sustained too, so the share is never taken below the usual one.
        var ofDead = total.P > 0 ? Math.Round(Math.Min(dead.P / total.P, 1), 2) : 1;
        var sustained = Math.Max(ofDead, rules.AssumedSustainedShare);
        return new ColumnLoad(name, total.Over(height))
        {
            HasEarthquake = hasEarthquake,
            Bracing = ByAxis.Of(axis => bracing[axis] with { Sustained = sustained }),
            SwayMoments = new(sway.Mx, sway.My),
            OverstrengthShear = ByAxis.Of(axis => Math.Abs(amplified.ShearWith(axis)!.Value.Value)),
        };
    }

    private ColumnAction Total(IEnumerable<Term> terms)
    {
        ColumnAction sum = default;
        foreach (var term in terms)
        {
            var unfactored = term.Direction is { } along
                ? actions.Lateral[(term.Case, along)]
                : actions.Whole[term.Case];
            sum += term.Factor * unfactored[column];
            if (term.Eccentricity != 0)
            {
                sum += term.Factor * term.Eccentricity * actions.Torsion[(term.Case, term.Direction!.Value)][column];
            }
        }

        return sum;
    }

    /// <summary>Each way in which a combination's wind and earthquake can act together.</summary>
    private List<Term[]> Variants(Combination combination)
    {
        List<Term[]> variants =
        [
            [],
        ];
        void Multiply(List<Term[]> ways)
        {
            if (ways.Count > 0)
            {
                variants = [.. variants.SelectMany(terms => ways.Select(way => terms.Concat(way).ToArray()))];
            }
        }

        foreach (var (loadCase, factor) in combination.Terms.Where(term => Combination.IsReversible(term.Case)))
        {
            Multiply(Sideways(loadCase, factor));
            if (actions.Whole[loadCase][column] != default)
            {
                Multiply([.. Signs.Select(Term[] (sign) => [new(loadCase, Direction: null, sign * factor)])]);
            }
        }

        return variants;
    }

    /// <summary>Wind acts along one axis at a time. An earthquake along one goes with a share of that along the other.</summary>
    private List<Term[]> Sideways(LoadCase loadCase, double factor)
    {
        var directions = ByAxis.Axes.Where(axis => actions.Lateral.ContainsKey((loadCase, axis))).ToList();
        var mains = directions.SelectMany(axis => Signs.Select(sign => new Term(loadCase, axis, sign * factor)));
        if (loadCase != LoadCase.E || directions.Count < 2)
        {
            return [.. mains.Select(Term[] (main) => [main])];
        }

        var share = frame.Basis.Code.Loads.OrthogonalEarthquakeShare * factor;
        Term[] WithCrossing(Term main, int sign) =>
            [main, new(loadCase, main.Direction!.Value.Crossing(), sign * share)];

        var pairs = mains.SelectMany(main => Signs.Select(sign => WithCrossing(main, sign)));
        return actions.Torsion.Count == 0 ? [.. pairs] : [.. pairs.SelectMany(EitherTwist)];
    }

    /// <summary>A case's forces along a direction, or its vertical loads where that is null, with a signed factor.</summary>
    private readonly record struct Term(LoadCase Case, Axis? Direction, double Factor)
    {
        /// <summary>The sign of its accidental torsion before the factor; zero where it has none.</summary>
        public int Eccentricity { get; init; }

        public string Label =>
            Eccentricity switch
            {
                > 0 => $"{Case}{Direction}(+e)",
                < 0 => $"{Case}{Direction}(−e)",
                _ => $"{Case}{Direction}",
            };
    }
}
