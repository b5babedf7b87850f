using RcReport.Documents.Cad;

namespace RcReport.Documents.Formats.Dxf;

/// <summary>Writes a sketch as DXF of Release 12, which needs no handles and which every CAD program reads.</summary>
internal sealed class DxfFile(Phrasebook words)
{
    public byte[] Write(Sketch sketch)
    {
        var blocks = new DxfGroups();
        var entities = new DxfGroups();
        new DxfEntities(words, blocks).Write(entities, sketch.Entities, offset: default);

        var file = new DxfGroups();
        file.Section("HEADER", DxfSettings.Header(sketch));
        file.Section("TABLES", DxfSettings.Tables(sketch));
        file.Section("BLOCKS", blocks);
        file.Section("ENTITIES", entities);
        file.Start("EOF");
        return CadText.CodePage.GetBytes(file.ToString());
    }
}
