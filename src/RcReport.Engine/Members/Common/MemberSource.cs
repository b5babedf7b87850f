using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A member as the file writes it, with its defaults; the keys that it may have; and its reader.</summary>
internal sealed record MemberSource(Node Node, KeySet Keys, Func<Fields, IMember?> Reader)
{
    /// <summary>Reads the member's node, or a variant of it. Null where it has errors, which are then recorded.</summary>
    public IMember? Read(Reading reading, Node node)
    {
        reading.MemberWarnings.Clear();
        return Reader(Fields.Open(reading, node, Keys));
    }
}
