namespace RcReport.Tests.Reference;

public class ReferenceTests
{
    private const string Folder = "tests/RcReport.Tests/Reference";

    public static TheoryData<string, string> Members()
    {
        TheoryData<string, string> members = [];
        foreach (var file in Repository.Files(Folder, "*.yaml"))
        {
            foreach (var beam in Project.Load(Repository.PathOf(file)).File.Members)
            {
                members.Add(Path.GetFileName(file), beam.Identity.Id);
            }
        }

        return members;
    }

    [Theory]
    [MemberData(nameof(Members))]
    public void Every_reference_value_holds_to_two_parts_in_a_thousand(string file, string id)
    {
        var references = Find(file, id).Result.References;
        Assert.NotEmpty(references);
        Assert.All(references, reference => Near(reference.Value, reference.Step.Value, 0.002, reference.Step.Id));
    }

    [Theory]
    [InlineData("lecture")]
    [InlineData("three-spans")]
    [InlineData("doubly")]
    [InlineData("journal-ratio")]
    public void Sound_beams_pass(string id) => Assert.Equal(Status.Pass, Find("beams.yaml", id).Status);

    [Theory]
    [InlineData("negative-shear", "shear.strength")]
    [InlineData("transition", "flexure.ductility")]
    [InlineData("over-reinforced", "flexure.ductility")]
    public void Unsound_beams_fail_for_the_stated_reason(string id, string check) =>
        Assert.Contains(check, Find("beams.yaml", id).Failures());

    private static Member Find(string file, string id) =>
        Repository.Calculate($"{Folder}/{file}").Members.Single(member => member.Id == id);
}
