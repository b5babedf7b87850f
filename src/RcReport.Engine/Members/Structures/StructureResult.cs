using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Structures;

/// <summary>A calculated floor or frame, whose types of rib or beam are each designed as a beam.</summary>
internal abstract class StructureResult(Identity identity) : MemberResult(identity)
{
    /// <summary>The design of each type of rib or beam.</summary>
    public IReadOnlyList<BeamResult> Beams { get; protected set; } = [];

    public override IReadOnlyList<MemberResult> Parts => Beams;

    /// <summary>Refuses bars that the user gave for a type that the structure turns out not to have.</summary>
    public void RefuseUnknownTypes(Structure structure)
    {
        var names = Beams.Select(beam => beam.Book.Part).ToList();
        foreach (var (name, request) in structure.Types)
        {
            if (!names.Contains(name))
            {
                throw new InputException(request.Location, new("errors.unknown_type", name, string.Join(", ", names)));
            }
        }
    }
}
