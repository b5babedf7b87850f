using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams;

/// <summary>Finds the beams in a member of any kind.</summary>
internal static class BeamsOfMember
{
    extension(MemberResult member)
    {
        /// <summary>The member itself if it is a beam, or else those of its parts that are.</summary>
        public IReadOnlyList<BeamResult> Designs => [.. member.Parts.Prepend(member).OfType<BeamResult>()];
    }
}
