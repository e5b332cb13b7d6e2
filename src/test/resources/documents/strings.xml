<?xml version='1.0'?><qqa qqb='qqc'>zzone<![CDATA[zztwo]]><v>Pro&amp;perties and Sa_ve</v></qqa>
