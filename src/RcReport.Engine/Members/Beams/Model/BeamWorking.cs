using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>Reads a beam's own meaning from the groups and checks of a worksheet, which knows no beams.</summary>
internal static class BeamWorking
{
    extension(Group group)
    {
        /// <summary>The span or the support that the group is about.</summary>
        public Place Place => group.At is Place place ? place : default;

        /// <summary>The zone whose bars the group works on.</summary>
        public Place Zone
        {
            get => (group.Notes as GroupNotes)?.Zone ?? group.Place;
            set => NotesOf(group).Zone = value;
        }

        /// <summary>The face in tension, where the group is about one sign of moment.</summary>
        public Face? Tension
        {
            get => (group.Notes as GroupNotes)?.Tension;
            set => NotesOf(group).Tension = value;
        }

        /// <summary>The section at its nominal strength, for the figure of strains.</summary>
        public StrainView? Strains
        {
            get => (group.Notes as GroupNotes)?.Strains;
            set => NotesOf(group).Strains = value;
        }

        /// <summary>The span's curvature, for the figure of the conjugate beam.</summary>
        public ConjugateView? Conjugate
        {
            get => (group.Notes as GroupNotes)?.Conjugate;
            set => NotesOf(group).Conjugate = value;
        }
    }

    extension(Check check)
    {
        /// <summary>What would mend the check in a beam.</summary>
        public Remedy Remedy => check.Cure is Remedy remedy ? remedy : default;
    }

    private static GroupNotes NotesOf(Group group)
    {
        group.Notes ??= new GroupNotes();
        return (GroupNotes)group.Notes;
    }

    /// <summary>What a beam keeps about a group.</summary>
    private sealed class GroupNotes
    {
        public Place? Zone { get; set; }

        public Face? Tension { get; set; }

        public StrainView? Strains { get; set; }

        public ConjugateView? Conjugate { get; set; }
    }
}
