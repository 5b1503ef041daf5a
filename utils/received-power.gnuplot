# SPDX-License-Identifier: GPL-2.0-only
#
# The picture of utils/run, from the examples' CSV files in the current folder.

set terminal pngcairo size 1000,420 font "sans,11"
set output "received-power.png"
set datafile separator comma
set grid linecolor "#d0d0d0"
set key top right reverse Left samplen 2
set xlabel "Distance (km)"
set xrange [0:*]
set multiplot layout 1,2

blue = "#0072b2"
orange = "#d55e00"

set title "LTE: a moving UE"
set ylabel "RSRP of the serving cell (dBm)"
plot "lte.csv" skip 1 using ($1 / 1000):2 \
         with points pointtype 7 pointsize 0.6 linecolor rgb blue title "With shadowing", \
     "lte-median.csv" skip 1 using ($1 / 1000):2 smooth unique \
         with lines linewidth 2 linecolor "black" title "Median"

set title "WiMAX: stations out to the cell's edge and past it"
set ylabel "Received power (dBm)"
plot "wimax.csv" skip 1 using ($1 / 1000):($3 > 0 ? $2 : NaN) \
         with points pointtype 7 pointsize 1.2 linecolor rgb blue title "Traffic delivered", \
     "wimax.csv" skip 1 using ($1 / 1000):($3 > 0 ? NaN : $2) \
         with points pointtype 2 pointsize 1.2 linewidth 2 linecolor rgb orange title "No traffic", \
     "wimax-median.csv" skip 1 using ($1 / 1000):2 smooth unique \
         with lines linewidth 2 linecolor "black" title "Median"

unset multiplot
