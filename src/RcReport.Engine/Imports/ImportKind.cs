using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Imports;

/// <summary>Tables from other programs. Each gives the groups of a force table, or the beams of a table of beams.</summary>
internal sealed class ImportKind : MemberKind
{
    public override string List => "imports";

    public override string[] DefaultKeys => ImportReader.GroupKeys;

    public override bool IsProblem => false;

    public override IEnumerable<MemberSource> SourcesOf(Reading reading, Node item, ProjectDefaults defaults)
    {
        var import = reading.Try(() => ImportReader.Read(reading, item, defaults.Code, defaults.AddTo));
        if (import?.Table is { } table)
        {
            reading.Shared<List<ForceTable>>().Add(table);
        }

        return import?.Members ?? [];
    }

    public override bool Owns(IMember member) => member is ImportGroup;

    public override MemberResult Calculate(IMember member) => GroupDesign.Of((ImportGroup)member);
}
