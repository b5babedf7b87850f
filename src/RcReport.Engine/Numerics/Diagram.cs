namespace RcReport.Engine.Numerics;

/// <summary>The greatest value of a diagram and where it is. At a jump, the side says which value is meant.</summary>
internal readonly record struct Peak(double X, double Value, bool FromLeft);

/// <summary>An exact piecewise polynomial along one span, with x in mm from its left end.</summary>
internal sealed class Diagram(double[] breaks, Polynomial[] pieces)
{
    /// <summary>Positions closer than this (mm) are the same position.</summary>
    public const double Coincident = 1e-6;

    private readonly double[] breaks = breaks;
    private readonly Polynomial[] pieces = pieces;

    // Design asks the same questions of a diagram in every round.
    private Diagram? negated;
    private KnownPeak? peaks;
    private Excess? excessOver;

    public double Length => breaks[^1];

    public static Diagram Of(double length, Polynomial polynomial) => new([0, length], [polynomial]);

    /// <summary>Zero up to <paramref name="start"/>, then the polynomial.</summary>
    public static Diagram From(double start, double length, Polynomial polynomial) =>
        start <= Coincident ? Of(length, polynomial)
        : start >= length - Coincident ? Of(length, Polynomial.Zero)
        : new([0, start, length], [Polynomial.Zero, polynomial]);

    public double At(double x, bool fromLeft = false) => PieceAt(fromLeft ? x - Coincident : x + Coincident).At(x);

    public Diagram Plus(Diagram other, double factor = 1) => Combine(other, (a, b) => a.Plus(b, factor));

    public Diagram Plus(Polynomial polynomial) => Map(piece => piece + polynomial);

    public Diagram Times(Diagram other) => Combine(other, (a, b) => a * b);

    public Diagram Times(Polynomial polynomial) => Map(piece => piece * polynomial);

    public Diagram Times(double factor) =>
        factor switch
        {
            1 => this,
            -1 => negated ??= Map(piece => -1 * piece),
            _ => Map(piece => factor * piece),
        };

    public Diagram Derivative() => Map(piece => piece.Derivative());

    /// <summary>The running integral from the left end.</summary>
    public Diagram Integral()
    {
        var integrated = new Polynomial[pieces.Length];
        var area = 0.0;
        for (var i = 0; i < pieces.Length; i++)
        {
            integrated[i] = pieces[i].Integral(breaks[i], area);
            area = integrated[i].At(breaks[i + 1]);
        }

        return new(breaks, integrated);
    }

    public double Area() => Integral().At(Length);

    /// <summary>The diagram where it is positive, and zero elsewhere.</summary>
    public Diagram PositivePart()
    {
        List<double> cuts = [0];
        List<Polynomial> kept = [];
        for (var i = 0; i < pieces.Length; i++)
        {
            var end = breaks[i + 1];
            var crossings = pieces[i].Crossings(breaks[i], end);
            for (var next = 0; next <= crossings.Count; next++)
            {
                var cut = next < crossings.Count ? crossings[next] : end;
                if (next == crossings.Count || (cut < end - (4 * Coincident) && cut > cuts[^1] + (4 * Coincident)))
                {
                    kept.Add(pieces[i].At((cuts[^1] + cut) / 2) > 0 ? pieces[i] : Polynomial.Zero);
                    cuts.Add(cut);
                }
            }
        }

        return new([.. cuts], [.. kept]);
    }

    /// <summary>The exact maximum between two positions. A jump at either end counts only from the inside.</summary>
    public Peak Greatest(double from, double to)
    {
        for (var known = peaks; known is not null; known = known.Earlier)
        {
            if (known.From == from && known.To == to)
            {
                return known.Peak;
            }
        }

        var best = new Peak(from, At(from), FromLeft: false);
        for (var i = 0; i < pieces.Length; i++)
        {
            var (start, end) = (Math.Max(from, breaks[i]), Math.Min(to, breaks[i + 1]));
            if (end - start <= Coincident)
            {
                continue;
            }

            var turns = pieces[i].Derivative().Crossings(start, end);
            for (var turn = -1; turn <= turns.Count; turn++)
            {
                var x =
                    turn < 0 ? start
                    : turn < turns.Count ? turns[turn]
                    : end;
                var value = pieces[i].At(x);
                if (value > best.Value + (1e-12 * Math.Abs(best.Value)))
                {
                    best = new(x, value, FromLeft: x == end);
                }
            }
        }

        peaks = new(from, to, best, peaks);
        return best;
    }

    /// <summary>The first and last positions within the bounds at which the diagram exceeds a level; null if it never does.</summary>
    public (double First, double Last)? RangeAbove(double level, double from, double to)
    {
        if (excessOver?.Level != level)
        {
            excessOver = new(level, Plus(new Polynomial(-level)).PositivePart());
        }

        var excess = excessOver.Part;
        (double First, double Last)? range = null;
        for (var i = 0; i < excess.pieces.Length; i++)
        {
            var (start, end) = (Math.Max(from, excess.breaks[i]), Math.Min(to, excess.breaks[i + 1]));
            if (end - start > Coincident && excess.pieces[i].At((start + end) / 2) > 0)
            {
                range = (range?.First ?? start, end);
            }
        }

        return range;
    }

    /// <summary>Every position at which the diagram may jump or kink.</summary>
    public IReadOnlyList<double> Breaks => breaks;

    private Polynomial PieceAt(double x)
    {
        var i = 0;
        while (i < pieces.Length - 1 && x > breaks[i + 1])
        {
            i++;
        }

        return pieces[i];
    }

    private Diagram Map(Converter<Polynomial, Polynomial> change) => new(breaks, Array.ConvertAll(pieces, change));

    private Diagram Combine(Diagram other, Func<Polynomial, Polynomial, Polynomial> join)
    {
        List<double> cuts = new(breaks.Length + other.breaks.Length) { 0 };
        List<Polynomial> joined = new(breaks.Length + other.breaks.Length);
        for (int i = 0, j = 0; i < pieces.Length && j < other.pieces.Length; )
        {
            var end = Math.Min(breaks[i + 1], other.breaks[j + 1]);
            joined.Add(join(pieces[i], other.pieces[j]));
            cuts.Add(end);
            i += breaks[i + 1] <= end + Coincident ? 1 : 0;
            j += other.breaks[j + 1] <= end + Coincident ? 1 : 0;
        }

        cuts[^1] = Length;
        return new([.. cuts], [.. joined]);
    }

    private sealed record KnownPeak(double From, double To, Peak Peak, KnownPeak? Earlier);

    private sealed record Excess(double Level, Diagram Part);
}
