using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Earthquakes;
using RcReport.Engine.Imports.Foundations;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Skeletons;

namespace RcReport.Engine.Imports;

/// <summary>Tables from other programs. Each gives the groups of a force table, or the beams of a table of beams.</summary>
internal sealed class ImportKind : MemberKind
{
    public override string List => "imports";

    public override Help Help =>
        new(
            "Models and force tables of ETABS, SAP2000 and STAAD, or tables of beams.",
            "Model dan tabel gaya dalam dari ETABS, SAP2000, dan STAAD, atau tabel balok."
        );

    public override KeySet Keys => ImportKeys.All;

    /// <summary>It is the groups of an import that take them.</summary>
    public override IReadOnlyList<Key> DefaultKeys => GroupKeys.FromDefaults;

    public override bool IsProblem => false;

    public override IEnumerable<MemberSource> SourcesOf(Reading reading, Node item, ProjectDefaults defaults) =>
        reading.Try(() => ImportReader.Read(Fields.Open(reading, item, Keys), defaults)) ?? [];

    public override bool Owns(IMember member) =>
        member is ModelEarthquake or ImportGroup or SectionColumns or ModelFoundations;

    public override MemberResult Calculate(IMember member)
    {
        if (member is ModelEarthquake earthquake)
        {
            return ModelEarthquakeResult.Of(earthquake);
        }

        if (member is ModelFoundations foundations)
        {
            return ModelFoundationsResult.Of(foundations);
        }

        if (member is not ImportGroup group)
        {
            return SectionColumnsResult.Of((SectionColumns)member);
        }

        var beam = GroupDesign.Calculate(group);
        if (group.Neighbours.AreColumnsChecked)
        {
            SkeletonResult.DropOmissionOfColumns([beam]);
        }

        return beam;
    }
}
