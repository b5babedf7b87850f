namespace RcReport.Documents.Formats.Tags;

/// <summary>The blocks from one <see cref="NewPage"/> to the next, which share a title block.</summary>
internal sealed record Section(Text Subject, List<Block> Blocks)
{
    /// <summary>A document's sections: always at least one. A page that would hold nothing is left out.</summary>
    public static List<Section> Split(IEnumerable<Block> blocks)
    {
        List<Section> sections = [new(Text.Empty, [])];
        foreach (var block in blocks)
        {
            if (block is NewPage page)
            {
                sections.Add(new(page.Subject, []));
            }
            else
            {
                sections[^1].Blocks.Add(block);
            }
        }

        var filled = sections.FindAll(section => section.Blocks.Count > 0);
        return filled.Count > 0 ? filled : [sections[^1]];
    }
}
