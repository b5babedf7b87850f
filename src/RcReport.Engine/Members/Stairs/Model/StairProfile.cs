using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Stairs.Model;

/// <summary>A straight line in a stair's long section, through a point and rising by <paramref name="Slope"/> along x.</summary>
internal readonly record struct SlopedLine(Point Through, double Slope)
{
    /// <summary>Its length for each unit on plan.</summary>
    public double Secant => double.Hypot(1, Slope);

    public Point At(double x) => new(x, Through.Y + (Slope * (x - Through.X)));

    /// <summary>The line beneath it, at a depth that is measured square to it.</summary>
    public SlopedLine Below(double depth) => this with { Through = new(Through.X, Through.Y - (depth * Secant)) };

    /// <summary>Where it meets a line of another slope.</summary>
    public Point Meet(SlopedLine other) => At((other.At(0).Y - At(0).Y) / (Slope - other.Slope));
}

/// <summary>
/// A stair's long section, in mm: x on plan from the centre line of the lower support, and y upward from the lower floor.
/// The waist's top face runs through the inner corners of the steps, so it meets the upper landing a going past the last riser.
/// </summary>
internal sealed class StairProfile(Stair stair)
{
    private readonly double going = stair.Going.Value;

    /// <summary>Where the first riser stands.</summary>
    public double FirstRiser => stair.Foot.Landing?.Value ?? 0;

    public double LastRiser => FirstRiser + ((stair.Risers - 1) * going);

    public double Rise => stair.Risers * stair.Riser.Value;

    public double SupportWidth => stair.SupportWidth?.Value ?? Stair.UsualSupportWidth;

    /// <summary>Between the supports' centre lines. With no upper landing, the last riser is the face of the support.</summary>
    public double Span => LastRiser + (stair.Head.Landing?.Value ?? (SupportWidth / 2));

    /// <summary>The top face of the waist.</summary>
    public SlopedLine Flight => new(new(FirstRiser, 0), stair.Riser.Value / going);

    /// <summary>The top faces of the landings that it has and of the waist, from the foot.</summary>
    public IReadOnlyList<SlopedLine> Faces
    {
        get
        {
            List<SlopedLine> faces = [Flight];
            if (stair.Foot.Landing is not null)
            {
                faces.Insert(0, new(new(0, 0), 0));
            }

            if (stair.Head.Landing is not null)
            {
                faces.Add(new(new(0, Rise), 0));
            }

            return faces;
        }
    }

    /// <summary>Where the main bars end in the lower support.</summary>
    public double BarStart => stair.Code.Anchorage.HookTailCover - (SupportWidth / 2);

    /// <summary>Likewise in the upper one. A sloping bar may not rise past the point where the waist reaches the floor.</summary>
    public double BarEnd => stair.Head.Landing is null ? Math.Min(Span - BarStart, LastRiser + going) : Span - BarStart;

    /// <summary>The line at a depth beneath the top faces, between two places on plan, with a corner at each kink.</summary>
    public List<Point> Along(double depth, double from, double to)
    {
        var lines = Faces.Select(face => face.Below(depth)).ToList();
        var corners = lines.Zip(lines.Skip(1), (left, right) => left.Meet(right)).ToList();
        var first = lines[corners.Count(corner => corner.X <= from)];
        var last = lines[corners.Count(corner => corner.X < to)];
        return [first.At(from), .. corners.Where(corner => corner.X > from && corner.X < to), last.At(to)];
    }

    /// <summary>The top surface, step by step, between the supports' outer faces.</summary>
    public List<Point> Surface()
    {
        List<Point> points = [new(-SupportWidth / 2, 0)];
        for (var i = 0; i < stair.Risers; i++)
        {
            var x = FirstRiser + (i * going);
            points.Add(new(x, i * stair.Riser.Value));
            points.Add(new(x, (i + 1) * stair.Riser.Value));
        }

        return [.. points, new(Span + (SupportWidth / 2), Rise)];
    }
}
