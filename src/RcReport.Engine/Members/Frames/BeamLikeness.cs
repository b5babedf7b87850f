using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The slab beside a beam: on how many sides, and the least distance to the next beam, mm.</summary>
internal readonly record struct SlabBeside(int Sides, double Spacing)
{
    public static SlabBeside Of(BeamSpan span) => new(span.SlabsBeside.Count, span.SlabsBeside.DefaultIfEmpty().Min());
}

/// <summary>What the beams of one type have in common. It is all that the lengths of their bars depend on, mm.</summary>
/// <param name="Along">The way that they run.</param>
/// <param name="Assignment">Their section, and the steel that the user asked for.</param>
/// <param name="Length">Between the centres of their supports.</param>
/// <param name="Left">One end, which for a cantilever is its root.</param>
/// <param name="Right">The other end.</param>
internal sealed record BeamLikeness(Axis Along, BeamAssignment Assignment, double Length, TypeEnd Left, TypeEnd Right)
{
    /// <summary>Their line stands on a column, and so is part of the frame that resists sway.</summary>
    public bool IsInFrame { get; init; } = true;

    /// <summary>A full box keeps its roof apart, since its loads differ.</summary>
    public bool IsRoof { get; init; }

    /// <summary>Null where beams with unlike flanges share the type.</summary>
    public SlabBeside? Slab { get; init; }

    /// <summary>Their line spans past a missing column. It is kept apart, so that its heavy bars do not run through other lines.</summary>
    public bool IsOnLongLine { get; init; }

    /// <summary>Where other beams meet them, from the left end.</summary>
    public Positions Meetings { get; init; } = new([]);

    /// <summary>Half the width of the beam that a cantilever carries at its tip.</summary>
    public double PastTip { get; init; }

    /// <summary>The same beams, seen from the other side.</summary>
    public BeamLikeness Mirrored() =>
        this with
        {
            Left = Right,
            Right = Left,
            Meetings = new([.. Meetings.All.Select(x => Length - x).Reverse()]),
        };
}

/// <summary>Rising positions along a beam, mm. Two lists are equal where they agree to the millimetre.</summary>
internal sealed record Positions(IReadOnlyList<double> All)
{
    public bool Equals(Positions? other) =>
        other is not null
        && All.Count == other.All.Count
        && All.Zip(other.All).All(pair => Math.Abs(pair.First - pair.Second) < 0.5);

    public override int GetHashCode() => All.Count;
}
