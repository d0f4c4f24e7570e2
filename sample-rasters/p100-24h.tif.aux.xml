<PAMDataset>
  <PAMRasterBand band="1">
    <Description>p100_24h_in</Description>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">6.7737407684326</MDI>
      <MDI key="STATISTICS_MEAN">4.484931486427</MDI>
      <MDI key="STATISTICS_MINIMUM">3.4431822299957</MDI>
      <MDI key="STATISTICS_STDDEV">0.40112863497497</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
