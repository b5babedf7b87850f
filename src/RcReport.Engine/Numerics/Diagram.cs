namespace RcReport.Engine.Numerics;

/// <summary>The greatest value of a diagram and where it is. At a jump, the side says which value is meant.</summary>
internal readonly record struct Peak(double X, double Value, bool FromLeft);

/// <summary>An exact piecewise polynomial along one span, with x in mm from its left end.</summary>
/// <param name="breaks">Where the pieces meet, with both ends of the span.</param>
/// <param name="pieces">The polynomial between each break and the next.</param>
internal sealed class Diagram(double[] breaks, Polynomial[] pieces)
{
    /// <summary>Positions closer than this (mm) are the same position.</summary>
    public const double Coincident = 1e-6;

    /// <summary>A crossing closer than this (mm) to the end of a piece starts no piece of its own.</summary>
    private const double ShortestPiece = 4 * Coincident;

    /// <summary>Values that differ by less than this share are equally great.</summary>
    private const double Tie = 1e-12;

    private readonly double[] breaks = breaks;
    private readonly Polynomial[] pieces = pieces;

    // Design asks the same questions of a diagram in every round.
    private Diagram? negated;
    private KnownPeak? peaks;
    private Excess? excessOver;

    public double Length => breaks[^1];

    /// <summary>Every position at which the diagram may jump or kink.</summary>
    public IReadOnlyList<double> Breaks => breaks;

    /// <summary>One polynomial over the whole length.</summary>
    public static Diagram Of(double length, Polynomial polynomial) => new([0, length], [polynomial]);

    /// <summary>Zero up to <paramref name="start"/>, then the polynomial.</summary>
    public static Diagram From(double start, double length, Polynomial polynomial)
    {
        if (start <= Coincident)
        {
            return Of(length, polynomial);
        }

        if (start >= length - Coincident)
        {
            return Of(length, Polynomial.Zero);
        }

        return new([0, start, length], [Polynomial.Zero, polynomial]);
    }

    /// <summary>Diagrams in a row, as one of their whole length.</summary>
    public static Diagram Joined(IReadOnlyList<Diagram> parts)
    {
        List<double> cuts = [0];
        List<Polynomial> moved = [];
        foreach (var part in parts)
        {
            var start = cuts[^1];
            cuts.AddRange(part.breaks.Skip(1).Select(x => start + x));
            moved.AddRange(part.pieces.Select(piece => start == 0 ? piece : piece.Of(new(-start, 1))));
        }

        return new([.. cuts], [.. moved]);
    }

    /// <summary>The value just to the right of a position, or just to its left. They differ only at a jump.</summary>
    public double At(double x, bool fromLeft = false) => PieceAt(fromLeft ? x - Coincident : x + Coincident).At(x);

    /// <summary>This diagram plus a factor times another.</summary>
    public Diagram Plus(Diagram other, double factor = 1) => Combine(other, (a, b) => a.Plus(b, factor));

    public Diagram Plus(Polynomial polynomial) => Map(piece => piece + polynomial);

    public Diagram Times(Diagram other) => Combine(other, (a, b) => a * b);

    public Diagram Times(Polynomial polynomial) => Map(piece => piece * polynomial);

    public Diagram Times(double factor)
    {
        if (factor == 1)
        {
            return this;
        }

        return factor == -1 ? Negated() : Scaled(factor);
    }

    /// <summary>The same diagram seen from the other end.</summary>
    public Diagram Mirrored() =>
        new(
            [.. breaks.Select(x => Length - x).Reverse()],
            [.. pieces.Select(piece => piece.Of(new(Length, -1))).Reverse()]
        );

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
        void KeepUpTo(double cut, Polynomial piece)
        {
            var isPositive = piece.At((cuts[^1] + cut) / 2) > 0;
            kept.Add(isPositive ? piece : Polynomial.Zero);
            cuts.Add(cut);
        }

        for (var i = 0; i < pieces.Length; i++)
        {
            var end = breaks[i + 1];
            var crossings = pieces[i].Crossings(breaks[i], end);
            for (var j = 0; j < crossings.Count; j++)
            {
                if (crossings[j] < end - ShortestPiece && crossings[j] > cuts[^1] + ShortestPiece)
                {
                    KeepUpTo(crossings[j], pieces[i]);
                }
            }

            KeepUpTo(end, pieces[i]);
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

        var peak = FindGreatest(from, to);
        peaks = new KnownPeak(from, to, peak, peaks);
        return peak;
    }

    /// <summary>
    /// The first and last positions within the bounds at which the diagram exceeds a level; null if it never does.
    /// </summary>
    public (double First, double Last)? RangeAbove(double level, double from, double to)
    {
        if (excessOver?.Level != level)
        {
            excessOver = new Excess(level, Plus(new Polynomial(-level)).PositivePart());
        }

        var excess = excessOver.Part;
        (double First, double Last)? range = null;
        for (var i = 0; i < excess.pieces.Length; i++)
        {
            var start = Math.Max(from, excess.breaks[i]);
            var end = Math.Min(to, excess.breaks[i + 1]);
            if (end - start > Coincident && excess.pieces[i].At((start + end) / 2) > 0)
            {
                range = (range?.First ?? start, end);
            }
        }

        return range;
    }

    /// <summary>The higher of a peak and a piece's value at x. A tie keeps the earlier one.</summary>
    private static Peak Higher(Peak best, Polynomial piece, double x, double endOfPiece)
    {
        var value = piece.At(x);
        var isHigher = value > best.Value + (Tie * Math.Abs(best.Value));
        return isHigher ? new Peak(x, value, FromLeft: x == endOfPiece) : best;
    }

    /// <summary>A piece is greatest at one of its ends, or where its slope is zero.</summary>
    private Peak FindGreatest(double from, double to)
    {
        var best = new Peak(from, At(from), FromLeft: false);
        for (var i = 0; i < pieces.Length; i++)
        {
            var start = Math.Max(from, breaks[i]);
            var end = Math.Min(to, breaks[i + 1]);
            if (end - start <= Coincident)
            {
                continue;
            }

            var turns = pieces[i].Derivative().Crossings(start, end);
            best = Higher(best, pieces[i], start, end);
            for (var turn = 0; turn < turns.Count; turn++)
            {
                best = Higher(best, pieces[i], turns[turn], end);
            }

            best = Higher(best, pieces[i], end, end);
        }

        return best;
    }

    private Diagram Negated() => negated ??= Scaled(-1);

    private Diagram Scaled(double factor) => Map(piece => factor * piece);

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

    /// <summary>Joins two diagrams piece by piece, breaking wherever either of them does.</summary>
    private Diagram Combine(Diagram other, Func<Polynomial, Polynomial, Polynomial> join)
    {
        List<double> cuts = new(breaks.Length + other.breaks.Length) { 0 };
        List<Polynomial> joined = new(breaks.Length + other.breaks.Length);
        var i = 0;
        var j = 0;
        while (i < pieces.Length && j < other.pieces.Length)
        {
            var end = Math.Min(breaks[i + 1], other.breaks[j + 1]);
            joined.Add(join(pieces[i], other.pieces[j]));
            cuts.Add(end);
            if (breaks[i + 1] <= end + Coincident)
            {
                i++;
            }

            if (other.breaks[j + 1] <= end + Coincident)
            {
                j++;
            }
        }

        cuts[^1] = Length;
        return new([.. cuts], [.. joined]);
    }

    /// <summary>A peak that has been found, in a chain with those found before it.</summary>
    private sealed record KnownPeak(double From, double To, Peak Peak, KnownPeak? Earlier);

    /// <summary>The part of the diagram above a level, measured from that level.</summary>
    private sealed record Excess(double Level, Diagram Part);
}
