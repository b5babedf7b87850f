using RcReport.Documents.Blocks;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Beams;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>The sections of every type of a building's beams.</summary>
internal sealed class BeamSchedule(Typesetter typesetter, FrameResult frame)
{
    public IEnumerable<Table> Tables() => frame.Beams.Select(beam => new BarTables(typesetter, beam).Sections());
}
