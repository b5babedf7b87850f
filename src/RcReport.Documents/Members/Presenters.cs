using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Columns;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Earthquakes;
using RcReport.Documents.Members.Floors;
using RcReport.Documents.Members.Footings;
using RcReport.Documents.Members.Frames;
using RcReport.Documents.Members.Imports;
using RcReport.Documents.Members.Joints;
using RcReport.Documents.Members.Laboratory;
using RcReport.Documents.Members.Slabs;
using RcReport.Documents.Members.Stairs;

namespace RcReport.Documents.Members;

/// <summary>The one list of presenters, one for each kind of member. Nothing else in this library lists the kinds.</summary>
internal static class Presenters
{
    /// <summary>What they say of a whole project comes in this order.</summary>
    public static PresenterList All { get; } =
        new([
            new TestPresenter(),
            new EarthquakePresenter(),
            new BeamPresenter(),
            new ColumnPresenter(),
            new JointPresenter(),
            new SlabPresenter(),
            new FootingPresenter(),
            new FloorPresenter(),
            new StairPresenter(),
            new FramePresenter(),
            new SpecimenPresenter(),
            new ImportPresenter(),
            new ModelEarthquakePresenter(),
            new SectionColumnsPresenter(),
            new ModelFoundationsPresenter(),
        ]);
}
