using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations.TieBeams;

/// <summary>Lines of tie beams that are alike in spans and loads, and their one calculation and list of bars.</summary>
internal sealed record TieBeam(IReadOnlyList<TieLine> Lines, BeamResult Result);

/// <summary>Tie beams of one section, with the same bars and ties from end to end.</summary>
/// <param name="Name">Such as SL1.</param>
/// <param name="Section">A rectangle.</param>
/// <param name="Beams">Each different line.</param>
/// <param name="Bases">Every base of the building, once these beams rest on them.</param>
internal sealed record TieBeamType(
    string Name,
    WebShape Section,
    IReadOnlyList<TieBeam> Beams,
    IReadOnlyList<ColumnBase> Bases
)
{
    /// <summary>Where it takes moments off the footings, those moments; else null.</summary>
    public Straps? Straps { get; init; }

    public IEnumerable<TieLine> Lines => Beams.SelectMany(beam => beam.Lines);

    /// <summary>The line that works hardest.</summary>
    public TieBeam Governing => Beams.MaxBy(beam => Worksheet.Severity(beam.Result.Governing!))!;

    /// <summary>Its steel, which is the same everywhere.</summary>
    public Cage Cage => Beams[0].Result.Cages.Values.First();

    public double Area => Section.Width.Value * Section.Height.Value;
}
