using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>Finds the specimens of a project, to compare them.</summary>
internal static class SpecimensOfProject
{
    extension(Calculation calculation)
    {
        /// <summary>Empty where there are fewer than two specimens.</summary>
        public IReadOnlyList<SpecimenGroup> SpecimenGroups =>
            SpecimenGroup.Of([.. calculation.Members.Select(member => member.Kept).OfType<SpecimenResult>()]);
    }
}
