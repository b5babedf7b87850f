using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A member as the file writes it, with its defaults, and the way to read it.</summary>
internal sealed record MemberSource(Node Node, Func<Node, IMember?> Read);
