using RcReport.Engine.Imports;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Joints;
using RcReport.Engine.Members.Laboratory;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Stairs;

namespace RcReport.Engine.Projects;

/// <summary>The one list of the kinds of member. Nothing else in the engine lists them.</summary>
internal static class MemberKinds
{
    /// <summary>In the order in which they are read and reported.</summary>
    public static IReadOnlyList<MemberKind> All { get; } =
    [
        new TestKind(),
        new EarthquakeKind(),
        new BeamKind(),
        new ColumnKind(),
        new JointKind(),
        new FootingKind(),
        new SlabKind(),
        new FloorKind(),
        new StairKind(),
        new FrameKind(),
        new SpecimenKind(),
        new ImportKind(),
    ];
}
